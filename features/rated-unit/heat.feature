Feature: Heat in a unit from any maker's table
  The maker and its figures are invented.

  Background:
    Given the office has imported this table of Madeup:
      | Type | i  | n1 [rpm] | Mn2 [Nm] | Efficiency | Thermal torque [Nm] | Thermal power [kW] | ED [%] |
      | T1   | 30 | 1400     | 400      | 0.75       | 140                 |                    | 100    |
      | P1   | 28 | 1400     | 400      | 0.8        |                     | 1                  | 100    |
      | P2   | 28 | 1400     | 400      |            |                     | 1                  | 100    |
      | S1   | 30 | 1400     | 400      | 0.75       |                     |                    | 15     |
      | M1   | 30 | 1400     | 400      | 0.75       |                     |                    | 100    |
    And the duty's output torque is 100 Nm

  Rule: UNIT-HEAT - The running torque must be within the thermal rating, where the table has one

    Scenario Outline: The rating is for long runs in air of 20 °C
      Given the drive's part is <part>
      And the duty:
        | output torque | <torque>  |
        | ambient       | <ambient> |
      When the design is reviewed
      Then UNIT-HEAT gives <result>

      Examples: At 40 °C, 140 Nm · (90 − 40) / (90 − 20) = 100 Nm are left
        | part | ambient | torque   | result    |
        | T1   | 20 °C   | 140 Nm   | pass      |
        | T1   | 20 °C   | 140.1 Nm | fail      |
        | T1   | 0 °C    | 140.1 Nm | fail      |
        | T1   | 40 °C   | 100 Nm   | pass      |
        | T1   | 40 °C   | 100.1 Nm | unchecked |

      Examples: 1 kW gives 9550 · 1 · 0.8 / 50 = 152.8 Nm
        | part | ambient | torque   | result     |
        | P1   | 20 °C   | 152.8 Nm | pass       |
        | P1   | 20 °C   | 152.9 Nm | fail       |
        | P2   | 20 °C   | 100 Nm   | unchecked  |
        | M1   | 20 °C   | 200 Nm   | no finding |

    Scenario Outline: Short runs earn a share more: √(100 / 64) = 1.25, and at most √(100 / 40) = 1.581
      Given the drive's part is T1
      And the duty:
        | output torque   | <torque> |
        | duty cycle      | <share>  |
        | starts per hour | <starts> |
      When the design is reviewed
      Then UNIT-HEAT gives <result>

      Examples:
        | share  | starts | torque   | result    |
        | 64 %   | 10     | 175 Nm   | pass      |
        | 64 %   | 10     | 175.1 Nm | unchecked |
        | 10 %   | 10     | 221.3 Nm | pass      |
        | 10 %   | 10     | 221.4 Nm | unchecked |
        | 50 %   | 3      | 150 Nm   | pass      |
        | 50.1 % | 3      | 150 Nm   | fail      |

    Scenario Outline: Light hours do not make up for hard ones
      Two hours at 200 Nm and six at 50 Nm are equivalent to 109 Nm, yet the housing heats up for 200 Nm.
      One such minute in ten counts as √((200² + 9 · 50²) / 10) = 79 Nm.

      Given the drive's part is T1
      And the duty's output torque is not stated
      And the cycle:
        | output torque | output speed | time    |
        | <torque>      | 46.7 rpm     | <hard>  |
        | 50 Nm         | 46.7 rpm     | <light> |
      When the design is reviewed
      Then UNIT-HEAT gives <result>

      Examples:
        | torque | hard  | light | result |
        | 200 Nm | 2 h   | 6 h   | fail   |
        | 141 Nm | 2 h   | 6 h   | fail   |
        | 139 Nm | 2 h   | 6 h   | pass   |
        | 200 Nm | 1 min | 9 min | pass   |

    Example: A faster gear makes more heat at the same torque
      Given the drive's part is T1
      And the duty's input speed is 2800 rpm
      When the design is reviewed
      Then the permissible thermal torque comes to 70.0 Nm
      And UNIT-HEAT gives unchecked

  Rule: UNIT-DUTY - Ratings for intermittent duty pass no drive that rests less

    Scenario Outline: A run of more than ten minutes counts as continuous
      Given the drive's part is <part>
      And the duty:
        | duty cycle      | <share>  |
        | starts per hour | <starts> |
      When the design is reviewed
      Then UNIT-DUTY gives <result>

      Examples:
        | part | share  | starts | result     |
        | S1   | 15 %   | 10     | pass       |
        | S1   | 15.1 % | 10     | unchecked  |
        | S1   | 15 %   | 0.5    | unchecked  |
        | M1   | 100 %  | 10     | no finding |
