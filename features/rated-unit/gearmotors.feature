Feature: A gearmotor from any maker's table
  The maker and its figures are invented. Catalogue motors of 0.37 kW start with 2 to 3.4 times their rated torque.

  Background:
    Given the office has imported this table of Madeup:
      | P1 [kW] | n2 [rpm] | M2 [Nm] | fs  | i  | Type | Efficiency |
      | 0.37    | 47       | 56      | 2.5 | 30 | GM60 | 0.74       |
      | 0.75    | 47       | 114     | 1.2 | 30 | GM60 | 0.74       |
      | 0.37    | 140      | 22      | 6   | 10 | GM60 | 0.86       |
      | 0.37    | 560      | 5.6     | 9   | 5  | GM60 | 0.89       |
    And the duty's output torque is 20 Nm
    And the drive:
      | part        | GM60-30 |
      | motor power | 0.37 kW |

  Rule: UNIT-MOTOR - The motor must deliver the torque, however strong the gear is

    Scenario Outline: At 1750 rpm the same power gives 56 Nm · 1400 / 1750 = 44.8 Nm
      Given the duty:
        | output torque | <torque> |
        | input speed   | <speed>  |
      When the design is reviewed
      Then UNIT-TORQUE gives pass
      And UNIT-MOTOR gives <result>
      And the verdict is <verdict>

      Examples:
        | speed    | torque  | result    | verdict    |
        | 1400 rpm | 55.9 Nm | pass      | pass       |
        | 1400 rpm | 56 Nm   | pass      | pass       |
        | 1400 rpm | 56.1 Nm | fail      | fail       |
        | 1750 rpm | 44.8 Nm | pass      | warn       |
        | 1750 rpm | 44.9 Nm | unchecked | incomplete |
        | 1750 rpm | 56.1 Nm | fail      | fail       |

    Example: The gear carries the motor's torque times its own factor, 114 Nm · 1.2 / 1.3 = 105.2 Nm
      Given the duty's output torque is 106 Nm
      And the drive's motor power is 0.75 kW
      When the design is reviewed
      Then UNIT-MOTOR gives pass
      And UNIT-TORQUE gives fail

    Example: Of several motors, the design must name one
      Given the drive's motor power is not stated
      When the design is reviewed
      Then the design is refused with "listed with a motor of 0.37 kW, 0.75 kW"

    Example: The design's motor names it too, in any unit
      Given the drive's motor power is not stated
      And the motor's power is 1 hp
      When the design is reviewed
      Then the motor torque comes to 114 Nm

    Example: The design's motor cannot be another than the stage's
      Given the motor's power is 1.5 kW
      When the design is reviewed
      Then the design is refused with "brings its own motor"

    Example: A gearmotor is the first stage
      Given stage 1:
        | part        | A40U35     |
        | motor power | not stated |
      And stage 2's part is GM60-10
      When the design is reviewed
      Then the design is refused with "must be the first stage"

    Scenario Outline: A two-pole motor below half its speed may not cool itself
      Given the duty:
        | output torque | 3 Nm    |
        | input speed   | <speed> |
      And the drive's part is GM60-5
      When the design is reviewed
      Then UNIT-SPEED gives <result>

      Examples:
        | speed    | result    |
        | 2800 rpm | pass      |
        | 1400 rpm | warn      |
        | 1399 rpm | unchecked |

  Rule: UNIT-START - The motor must start the load through the gear at rest

    Scenario Outline: At worst 56 Nm · 2 · 45 % = 50.4 Nm; with both figures stated, 56 Nm · 1.5 · 0.37 / 0.74 = 42 Nm
      Given the duty:
        | output torque     | <torque> |
        | starts under load | yes      |
      And the motor's starting torque ratio is <ratio>
      And the drive's starting efficiency is <at rest>
      When the design is reviewed
      Then UNIT-START gives <result>

      Examples:
        | torque  | ratio | at rest    | result    |
        | 50.4 Nm |       | not stated | pass      |
        | 50.5 Nm |       | not stated | unchecked |
        | 42 Nm   | 1.5   | 0.37       | pass      |
        | 42.1 Nm | 1.5   | 0.37       | fail      |

  Rule: UNIT-ACCELERATION - The greatest driving torque must come from the motor

    Scenario Outline: A cycle's hardest segment against 112 to 190.4 Nm
      Given the duty's output torque is not stated
      And the cycle:
        | output torque | output speed | time |
        | <hardest>     | 47 rpm       | 1 s  |
        | 10 Nm         | 47 rpm       | 59 s |
      When the design is reviewed
      Then UNIT-ACCELERATION gives <result>

      Examples:
        | hardest  | result    |
        | 112 Nm   | pass      |
        | 112.1 Nm | unchecked |
        | 190.4 Nm | unchecked |
        | 190.5 Nm | fail      |

  Rule: UNIT-INERTIA - On a direct start, the load's inertia sets the load class

    Scenario Outline: At 10 : 1, each kg·m² of the load is five times the motor's 0.002 kg·m²
      Given the drive's part is GM60-10
      And the motor's inertia is 0.002 kg·m²
      And the duty's inertia is <inertia>
      When the design is reviewed
      Then the service factor comes to <factor>
      And UNIT-INERTIA gives <result>

      Examples: Framo Morat's 1.3, times 1.2 for moderate shocks and 1.5 for heavy ones
        | inertia    | factor | result    |
        | 0.06 kg·m² | 1.30   | pass      |
        | 0.6 kg·m²  | 1.56   | pass      |
        | 2 kg·m²    | 1.95   | pass      |
        | 2.01 kg·m² | 1.95   | unchecked |

  Rule: UNIT-SITE - A table's ratings are taken to hold up to 40 °C and 1000 m

    Scenario Outline: Beyond that the maker must be asked
      Given the duty's <key> is <value>
      When the design is reviewed
      Then UNIT-SITE gives <result>

      Examples:
        | key      | value   | result     |
        | ambient  | 40 °C   | no finding |
        | ambient  | 40.1 °C | unchecked  |
        | altitude | 1000 m  | no finding |
        | altitude | 1001 m  | unchecked  |

  Rule: A gearmotor takes part in the operating cases

    Example: A jam meets the motor's breakdown torque, for which the table has no rating
      Given the duty's can jam is yes
      And the drive's motor power is 0.75 kW
      When the design is reviewed
      Then JAM gives unchecked

    Example: A hanging load needs a brake, since nothing is known of the gear's locking
      Given the duty:
        | output torque | not stated |
        | mechanism     | hoist      |
        | mass          | 20 kg      |
        | diameter      | 100 mm     |
        | linear speed  | 0.24 m/s   |
        | brake         | no         |
      When the design is reviewed
      Then HOLDING-BRAKE gives fail
