Feature: Quantities as engineers write them
  A figure may be stated in any usual unit. Of two readings, only the one plausible one is taken.

  Rule: A quantity is converted from its own unit

    Scenario Outline: Metric and imperial spellings
      Given a drive list:
        | output torque | part   | <key>     |
        | 25            | A40U35 | <written> |
      When the file is read
      Then the <key> is read as <value>

      Examples:
        | key         | written    | value   |
        | peak torque | 40         | 40 Nm   |
        | peak torque | 4000 Ncm   | 40 Nm   |
        | peak torque | 400 in-lb  | 45.2 Nm |
        | peak torque | 30 lbf·ft  | 40.7 Nm |
        | input speed | 700 min⁻¹  | 700 rpm |
        | life        | 1 500 h    | 1500 h  |
        | ambient     | 104 °F     | 40 °C   |
        | radial load | 0,5 kN     | 500 N   |
        | duty cycle  | 1 %        | 1 %     |
        | duty cycle  | 1.1        | 1.1 %   |

  Rule: Where only one reading is plausible, it is taken and the result says so

    Scenario Outline: Figures from a nameplate, and the trade's words
      Given a drive list:
        | output torque | part   | <key>     |
        | 25            | A40U35 | <written> |
      When the file is read
      Then the <key> is read as <value>
      And the result says of the file "<said>"

      Examples:
        | key         | written     | value    | said                                     |
        | input speed | 1.440 U/min | 1440 rpm | not as 1.44 rpm                          |
        | input speed | 1,750 RPM   | 1750 rpm | not as 1.75 rpm                          |
        | life        | 4 years     | 8000 h   | 4 years · 250 days a year · 8 h a day    |
        | shocks      | light       | moderate | was read as moderate                     |

  Rule: A figure that is doubtful or impossible is refused, with the cause

    Scenario Outline: The error says what is wrong
      Given the duty:
        | output torque | 25 Nm     |
        | <key>         | <written> |
      And the drive's part is A40U35
      When the design is reviewed
      Then the design is refused with "<cause>"

      Examples:
        | key           | written | cause                                      |
        | peak torque   | 1,400   | decimal (1,4) or groups thousands (1400)   |
        | peak torque   | 1.500   | decimal (1.5) or groups thousands (1500)   |
        | duty cycle    | 0.4     | it could mean 40 % or 0.4 %                |
        | duty cycle    | 1       | it could mean 100 % or 1 %                 |
        | peak torque   | 3 kW    | measures a power                           |
        | peak torque   | -40 Nm  | must be above zero                         |
        | peak torque   | NaN     | needs a finite number                      |
        | hours per day | 25      | must be at most 24 h                       |
