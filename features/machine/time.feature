Feature: How long one run lasts
  A duty cycle alone does not say how hot a drive gets: a minute on and a minute off is not an hour on and an hour off.

  Rule: HOUSING-TEMPERATURE - A housing takes half a minute for each mm of centre distance to warm

    Background:
      Without a pause this housing would rise by 62.73 degrees. Its time constant is 20 minutes.

      Given the duty:
        | output torque | 25 Nm   |
        | input speed   | 700 rpm |
      And the drive:
        | part      | A40U35      |
        | lubricant | mineral oil |

    Scenario Outline: The same half duty, in short runs and in long ones
      It reaches (1 − e^(−run / 20 min)) / (1 − e^(−period / 20 min)) of that rise.

      Given the duty:
        | duty cycle      | 50 %     |
        | starts per hour | <starts> |
      When the design is reviewed
      Then the housing temperature comes to <temperature>

      Examples:
        | starts | temperature |
        | 30     | 52.1 °C     |
        | 1      | 71.3 °C     |
        | 0.5    | 79.8 °C     |
        | 0      | 82.7 °C     |

    Example: From cold, one time constant brings 63.2 % of the rise
      Given the duty's output torque is not stated
      And the cycle:
        | output torque | output speed | time    |
        | 25 Nm         | 20 rpm       | 20 min  |
        | 0 Nm          | 0 rpm        | 580 min |
      When the design is reviewed
      Then the housing temperature comes to 59.7 °C

    Scenario Outline: An estimate that twice the typical housing would not bring down to 80 °C is no mere warning
      Given the duty's output torque is <torque>
      When the design is reviewed
      Then the housing temperature comes to <temperature>
      And HOUSING-TEMPERATURE gives <result>

      Examples:
        | torque  | temperature | result    |
        | 47.8 Nm | 139.9 °C    | warn      |
        | 47.9 Nm | 140.2 °C    | unchecked |

  Rule: NMS25-DUTY - An NMS25 runs for ten minutes at most

    Background:
      Given the drive's part is NMS25-20

    Scenario Outline: However long it rests afterwards
      Given the cycle:
        | output torque | output speed | time  |
        | 6 Nm          | 70 rpm       | <run> |
        | 0 Nm          | 0 rpm        | 3 h   |
      When the design is reviewed
      Then NMS25-DUTY gives <result>

      Examples:
        | run   | result |
        | 600 s | pass   |
        | 601 s | fail   |

    Scenario Outline: The duty cycle and the starts give the run
      Given the duty:
        | output torque   | 6 Nm     |
        | duty cycle      | 50 %     |
        | starts per hour | <starts> |
      When the design is reviewed
      Then NMS25-DUTY gives <result>
      And NMS25-DUTY says "<words>"

      Examples:
        | starts | result | words             |
        | 3      | pass   | is intermittent   |
        | 2      | fail   | one run of 15 min |
        | 0      | fail   | has no pause      |
