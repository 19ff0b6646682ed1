Feature: Self-locking and brakes on a gearmotor

  Background:
    Given the duty's output torque is 10 Nm

  Rule: SELF-LOCKING - A gearmotor is classed by its lead angle, its efficiencies and its ratio

    Scenario Outline: Catalogue ratings
      Given the drive's part is <part>
      And the duty's self locking is <required>
      When the design is reviewed
      Then the locking is <locking>
      And SELF-LOCKING gives <result>

      Examples:
        | part      | why                            | locking  | required      | result |
        | NMS40-50  | 4°23′, ηs 0.36                 | static   | static        | pass   |
        | NMS40-50  | ηd 0.62                        | static   | dynamic       | fail   |
        | NMS40-50  | it locks                       | static   | back-drivable | fail   |
        | NMS40-40  | locks, but under a ratio of 50 | doubtful | static        | warn   |
        | NMS110-40 | 7°28′, ηs 0.48                 | doubtful | back-drivable | fail   |
        | NMS110-30 | 7°39′, ηs 0.48                 | free     | static        | fail   |
        | NMS40-15  | a winch of 15:1 runs back      | free     | static        | fail   |
        | NMS40-15  | 12°49′                         | free     | back-drivable | pass   |
        | NMS50-100 | ηd 0.49                        | dynamic  | dynamic       | pass   |
        | NMS50-100 | ηd 0.49                        | dynamic  | static        | pass   |
        | NMS63-100 | ηd 0.51                        | static   | dynamic       | fail   |

    Scenario Outline: At the bounds, with a unit described by its own figures
      Given the drive:
        | family              | gearmotor    |
        | rated torque        | 40 Nm        |
        | gear factor         | 1            |
        | ratio               | <ratio>      |
        | lead angle          | <lead angle> |
        | starting efficiency | <static>     |
        | efficiency          | <dynamic>    |
      When the design is reviewed
      Then the locking is <locking>

      Examples:
        | ratio | lead angle | static     | dynamic | locking  |
        | 50    | 7.5        | 0.5        | 0.5     | static   |
        | 49.9  | 7.5        | 0.5        | 0.5     | doubtful |
        | 50    | 7.51       | 0.5        | 0.7     | free     |
        | 50    | 7.5        | 0.501      | 0.7     | free     |
        | 50    | 3          | 0.3        | 0.499   | dynamic  |
        | 50    | not stated | not stated | 0.499   | dynamic  |
        | 50    | 3          | not stated | 0.6     | unknown  |

  Rule: NMS-BRAKE - Too strong a brake can damage a self-locking gear

    Scenario Outline: A brake in the duty or in the order code
      Given the drive's part is <part>
      And the duty's brake is <brake>
      When the design is reviewed
      Then NMS-BRAKE gives <result>

      Examples:
        | part                  | brake      | result     |
        | NMS40-20              | yes        | note       |
        | NMS40-30              | yes        | warn       |
        | NMS40-60              | yes        | warn       |
        | NMS 40 HU - 60/1 - BR | not stated | warn       |
        | NMS40-60              | no         | no finding |

    Example: The brake is sized with the reverse efficiency, 2 − 1 / 0.78
      Given the drive's part is NMS40-20
      And the duty's brake is yes
      When the design is reviewed
      Then the reverse efficiency comes to 0.718
