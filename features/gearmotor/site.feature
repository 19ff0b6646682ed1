Feature: Where and how a gearmotor is installed

  Background:
    Given the drive's part is NMS40-20
    And the duty's output torque is 20 Nm

  Rule: NMS-SITE - The ratings hold up to 40 °C and 1000 m, at about 1400 rpm

    Scenario Outline: From 900 to 2900 rpm a cautious bound warns; for the rest no derating is given
      Given the duty's <condition> is <value>
      When the design is reviewed
      Then NMS-SITE gives <result>

      Examples:
        | condition   | value      | result    |
        | ambient     | 39 °C      | pass      |
        | ambient     | 40 °C      | pass      |
        | ambient     | 40.1 °C    | unchecked |
        | altitude    | 999 m      | pass      |
        | altitude    | 1000 m     | pass      |
        | altitude    | 1001 m     | unchecked |
        | input speed | 899 rpm    | unchecked |
        | input speed | 900 rpm    | warn      |
        | input speed | 1329.5 rpm | warn      |
        | input speed | 1330 rpm   | pass      |
        | input speed | 1470 rpm   | pass      |
        | input speed | 1470.5 rpm | warn      |
        | input speed | 2900 rpm   | warn      |
        | input speed | 2901 rpm   | unchecked |
        | input speed | 3000 rpm   | unchecked |
        | input speed | 3001 rpm   | fail      |

    Scenario Outline: The ratings are for four-pole motors
      Given the drive's motor type is <type>
      When the design is reviewed
      Then NMS-SITE gives <result>

      Examples:
        | type  | result    |
        | 71L/4 | pass      |
        | 71L/2 | unchecked |

    Scenario Outline: Faster, the gear carries (1400 / n)^(2/3) of its 35.1 Nm, and the motor gives 1400 / n of its 39 Nm
      Given the duty's input speed is <speed>
      And the duty's output torque is <torque>
      When the design is reviewed
      Then NMS-TORQUE gives <gear>
      And NMS-MOTOR gives <motor>

      Examples:
        | speed    | torque  | gear      | motor     |
        | 2800 rpm | 19.5 Nm | pass      | pass      |
        | 2800 rpm | 19.6 Nm | pass      | unchecked |
        | 2800 rpm | 22.1 Nm | pass      | unchecked |
        | 2800 rpm | 22.2 Nm | unchecked | unchecked |
        | 2800 rpm | 35.2 Nm | fail      | unchecked |
        | 2800 rpm | 39.1 Nm | fail      | fail      |
        | 900 rpm  | 35.1 Nm | pass      | pass      |
        | 900 rpm  | 35.2 Nm | fail      | pass      |

    Example: A two-pole motor that an inverter slows down keeps only its own torque
      Given the duty's input speed is 1750 rpm
      And the motor's poles are 2
      When the design is reviewed
      Then NMS-MOTOR says "19.5 Nm"

    Scenario Outline: A six-pole motor has its power at 933 rpm, and the gear carries no more for that
      With 0.37 kW an NMS50-30 gives 81 Nm · 0.37 / 0.55 · 1400 / 933.3 = 81.7 Nm. Its gear carries 81 Nm.

      Given the drive's part is NMS50-30
      And the duty's output torque is <torque>
      And the motor:
        | poles | 6       |
        | power | 0.37 kW |
      When the design is reviewed
      Then NMS-MOTOR gives <motor>
      And NMS-TORQUE gives <gear>
      And the order list has "0.37 kW, 6 poles, 50 Hz" with the code NMS 50 HU - 30/1 - 0,37 kW

      Examples:
        | torque  | motor | gear |
        | 60 Nm   | pass  | pass |
        | 81 Nm   | pass  | pass |
        | 81.7 Nm | pass  | fail |
        | 81.8 Nm | fail  | fail |

    Scenario Outline: A four-pole motor that is slowed to that speed keeps its 39 Nm
      Given the duty's input speed is 933 rpm
      And the motor's starter is <starter>
      And the drive's motor type is <type>
      When the design is reviewed
      Then NMS-MOTOR says "delivers 39 Nm"
      And the order list has "4 poles" with the code NMS 40 HU - 20/1 - 71L/4

      Examples:
        | starter    | type       |
        | inverter   | not stated |
        | not stated | 71L/4      |

    Example: The order names the mains
      Given the motor's frequency is 60 Hz
      When the design is reviewed
      Then the order list has "4 poles, 60 Hz, run at 1700 rpm" with the code NMS 40 HU - 20/1 - 71L/4

  Rule: HOUSING-TEMPERATURE - A gearmotor's housing is judged only where it is measured

    Scenario Outline: A measured value above 80 °C warns
      Given the drive's housing temperature is <measured>
      When the design is reviewed
      Then HOUSING-TEMPERATURE gives <result>

      Examples:
        | measured   | result     |
        | not stated | no finding |
        | 79 °C      | pass       |
        | 80 °C      | pass       |
        | 80.1 °C    | warn       |

    Example: A housing area brings no estimate
      Given the drive's housing area is 0.05 m²
      When the design is reviewed
      Then the housing temperature comes to nothing known
      And the report lists "temperature is not estimated" as not checked

  Rule: NMS-ENVIRONMENT - The catalogue rates no special environment

    Scenario Outline: Each must be asked for
      Given the duty's environment is <environment>
      When the design is reviewed
      Then NMS-ENVIRONMENT gives <result>
      And ENVIRONMENT gives no finding

      Examples:
        | environment | result     |
        | normal      | no finding |
        | damp        | warn       |
        | outdoor     | warn       |
        | food        | warn       |

  Rule: NMS-MOUNTING - Sizes 90 to 150 are ordered for their mounting position

    Scenario Outline: The smaller ones run in any position
      Given the drive:
        | part     | <part>     |
        | mounting | <position> |
      When the design is reviewed
      Then NMS-MOUNTING gives <result>
      And NMS-MOUNTING says "<words>"

      Examples:
        | part     | position   | result | words                           |
        | NMS75-20 | not stated | pass   | any position                    |
        | NMS90-20 | not stated | note   | must give the mounting position |
        | NMS90-20 | b3         | pass   | mounting position B3            |

    Example: A position must be a code
      Given the drive's mounting is upside down
      When the design is reviewed
      Then the design is refused with "no position code"

  Rule: NMS-OIL - The cast-iron sizes need oil service

    Scenario Outline: The aluminium sizes are filled for life
      Given the drive's part is <part>
      When the design is reviewed
      Then NMS-OIL gives <result>
      And NMS-OIL says "<oil>"

      Examples:
        | part      | result | oil           |
        | NMS110-20 | pass   | synthetic oil |
        | NMS130-20 | note   | mineral oil   |

    Example: Near food, the standard oil is neither passed nor ordered
      Given the duty's environment is food
      When the design is reviewed
      Then NMS-OIL gives note
      And the order list has "a food-grade lubricant" with the code NMS 40 HU - 20/1 - 71L/4
      And the order list has no "synthetic oil"

  Rule: NMS-RUNNING-IN - The ratings hold once the gear is run in

    Example: Every catalogue gearmotor says so, and can still pass
      When the design is reviewed
      Then NMS-RUNNING-IN says "at least 5 h"
      And the verdict is pass
