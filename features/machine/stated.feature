Feature: What the engineer states is checked too
  One wrong figure can turn any overload into a pass. Figures that cannot be true together warn, and a condition on
  which the maker is silent is unchecked.

  Background:
    Given the duty's output torque is 10 Nm

  Rule: OWN-FACTORS-KIND - An own factor may be 20 % kinder than the maker's

    Scenario Outline: A smaller service factor is kinder, and so is a greater life factor
      For moderate shocks the table has an f1 of 1.2, and for 3000 hours a life factor of 1.

      Given the duty's shocks is moderate
      And the drive's part is A40U35
      And the drive's factor <factor> is <own>
      When the design is reviewed
      Then OWN-FACTORS-KIND gives <result>

      Examples:
        | factor      | own   | result     |
        | f1          | 2     | no finding |
        | f1          | 0.96  | no finding |
        | f1          | 0.959 | warn       |
        | life factor | 0.5   | no finding |
        | life factor | 1.2   | no finding |
        | life factor | 1.201 | warn       |

    Example: Small kindnesses add up
      1.05 / 1.2 × 1.15 / 1.3 leaves 77.4 % of the maker's factor.

      Given the duty's shocks is moderate
      And the drive:
        | part      | A40U35 |
        | factor f1 | 1.05   |
        | factor f3 | 1.15   |
      When the design is reviewed
      Then OWN-FACTORS-KIND gives warn
      And OWN-FACTORS-KIND says "22.6 % kinder"

  Rule: HOUSING-MEASURED - A running gear is not colder than its air

    Scenario Outline: In air of 35 °C
      Given the duty's ambient is 35 °C
      And the drive:
        | part                | A40U35     |
        | housing temperature | <measured> |
      When the design is reviewed
      Then HOUSING-MEASURED gives <result>

      Examples:
        | measured | result     |
        | 35.1 °C  | no finding |
        | 35 °C    | no finding |
        | 34.9 °C  | warn       |

  Rule: STATED-EFFICIENCY - A worm is no more efficient than its lead angle allows

    Scenario Outline: At a friction of only 0.02, a lead angle of 5.74° gives 0.8324
      Given the drive:
        | family              | worm-set     |
        | centre distance     | 40 mm        |
        | starts              | 1            |
        | teeth               | 30           |
        | module              | 2 mm         |
        | worm pitch diameter | 20 mm        |
        | catalog torque      | 45 Nm        |
        | efficiency          | <efficiency> |
      When the design is reviewed
      Then STATED-EFFICIENCY gives <result>

      Examples:
        | efficiency | result     |
        | 0.832      | no finding |
        | 0.833      | warn       |

  Rule: WORM-GEOMETRY - The centre distance is within one module of what worm and wheel give

    Scenario Outline: They give (20 + 30 × 2 / cos 5.74°) / 2 = 40.151 mm
      Given the drive:
        | family              | worm-set   |
        | centre distance     | <distance> |
        | starts              | 1          |
        | teeth               | 30         |
        | module              | 2 mm       |
        | worm pitch diameter | 20 mm      |
        | catalog torque      | 45 Nm      |
        | efficiency          | 0.6        |
      When the design is reviewed
      Then WORM-GEOMETRY gives <result>

      Examples:
        | distance | result     |
        | 38.14 mm | warn       |
        | 38.16 mm | no finding |
        | 42.15 mm | no finding |
        | 42.16 mm | warn       |

  Rule: SWE-RATING - A data sheet's rating is not above its size's greatest torque

    Scenario Outline: An F050 gives 80 Nm at most
      Given the drive:
        | part         | F050     |
        | ratio        | 30       |
        | rated torque | <rating> |
      When the design is reviewed
      Then SWE-RATING gives <result>

      Examples:
        | rating  | result     |
        | 80 Nm   | no finding |
        | 80.1 Nm | warn       |

  Rule: SWE-INPUT-SPEED - Nothing says that a Swedrive gearbox bears more than 2800 rpm

    Scenario Outline: Even where its output speed is in range
      Given the duty's input speed is <speed>
      And the drive:
        | part         | F050  |
        | ratio        | 30    |
        | rated torque | 50 Nm |
      When the design is reviewed
      Then SWE-INPUT-SPEED gives <result>

      Examples:
        | speed    | result     |
        | 2800 rpm | no finding |
        | 2801 rpm | unchecked  |

  Rule: SWE-MOUNTING - A position that may not be built is unchecked

    Scenario Outline: The F065 lacks one position, and has oil quantities for 1, 2 and 5 only
      Given the drive:
        | part         | F065       |
        | ratio        | 30         |
        | rated torque | 100 Nm     |
        | arrangement  | <position> |
      When the design is reviewed
      Then SWE-MOUNTING gives <result>

      Examples:
        | position | result    |
        | 2        | note      |
        | 3        | unchecked |

  Rule: NMS-FRAME - The order code's frame must be able to hold the motor's power

    Scenario Outline: It is at least 82 % as high as the commonest frame for that power
      Given the drive:
        | part        | <part>  |
        | motor type  | <type>  |
        | motor power | <power> |
      When the design is reviewed
      Then NMS-FRAME gives <result>

      Examples: 1.1 kW mostly come in frame 90
        | part     | power  | type  | result     |
        | NMS63-30 | 1.1 kW | 80L/4 | no finding |
        | NMS63-30 | 1.1 kW | 63L/4 | warn       |

      Examples: 11 kW mostly come in frame 160; frame 131 is not built, and only marks the limit
        | part      | power | type   | result     |
        | NMS150-10 | 11 kW | 132M/4 | no finding |
        | NMS150-10 | 11 kW | 131M/4 | warn       |

  Rule: NMS-MOTOR - A motor smaller than any that the size is listed with may not even turn the gear

    Scenario Outline: The NMS150 is listed with 3 kW or more
      Given the drive:
        | part        | NMS150-10 |
        | motor power | <power>   |
      When the design is reviewed
      Then NMS-MOTOR gives <result>

      Examples:
        | power  | result    |
        | 3 kW   | pass      |
        | 2.9 kW | unchecked |

    Scenario Outline: 0.37 kW at 46.67 rpm gives at most 75.7 Nm
      Given the duty's output torque is 50 Nm
      And the drive:
        | part         | not stated |
        | family       | gearmotor  |
        | ratio        | 30         |
        | rated torque | <rated>    |
        | gear factor  | 1.2        |
        | motor power  | 0.37 kW    |
      When the design is reviewed
      Then NMS-MOTOR gives <result>

      Examples:
        | rated | result    |
        | 75 Nm | pass      |
        | 76 Nm | unchecked |

  Rule: AMBIENT - Where the maker names no limit, air from −20 °C to 80 °C is ordinary

    Scenario Outline: ATLANTA names none for a steel rack
      Given the duty:
        | output speed | 50 rpm    |
        | ambient      | <ambient> |
      And the drive:
        | part         | 35 21 100 |
        | pinion teeth | 25        |
      When the design is reviewed
      Then AMBIENT gives <result>
      And the verdict is <verdict>

      Examples:
        | ambient  | result     | verdict    |
        | -20.1 °C | unchecked  | incomplete |
        | -20 °C   | no finding | pass       |
        | 80 °C    | no finding | pass       |
        | 80.1 °C  | unchecked  | incomplete |

    Example: A maker's own limit comes first
      Given the duty's ambient is -25 °C
      And the drive:
        | part         | F050  |
        | ratio        | 30    |
        | rated torque | 50 Nm |
      When the design is reviewed
      Then AMBIENT gives no finding

  Rule: PINION-SEAT - A pinion keeps two modules of rim between its teeth and its keyway

    Scenario Outline: On a stated shaft
      With module 2 and 20 teeth the root circle is 35 mm. The keyway is 2.8 mm deep, so 4 mm stay over a shaft of 21.4 mm.

      Given the duty's output speed is 50 rpm
      And the drive:
        | part           | 35 21 100 |
        | pinion teeth   | 20        |
        | shaft diameter | <shaft>   |
      When the design is reviewed
      Then PINION-SEAT gives <result>

      Examples:
        | shaft    | result |
        | 21.4 mm  | pass   |
        | 21.42 mm | fail   |

    Scenario Outline: On the shaft of the stage before
      Given stage 1's part is <gearmotor>
      And stage 2:
        | part         | 35 21 100 |
        | pinion teeth | <teeth>   |
      When the design is reviewed
      Then PINION-SEAT gives <result>
      And PINION-SEAT says "<words>"

      Examples: The NMS40's shaft is known, so too thin a rim fails
        | gearmotor | teeth | result | words         |
        | NMS40-20  | 20    | pass   | rim of 5.7 mm |
        | NMS40-20  | 18    | fail   | rim of 3.7 mm |

      Examples: Any other is taken as 0.45 of the centre distance, and only warns
        | gearmotor | teeth | result | words            |
        | NMS50-20  | 25    | pass   | shaft of 22.5 mm |
        | NMS50-20  | 20    | warn   | rim of 2.95 mm   |
