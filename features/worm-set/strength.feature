Feature: The strength of a Framo Morat worm set
  A worm wheel wears out under too much steady torque, and breaks under too high a peak.

  Background:
    Given the drive:
      | part                | A40U35      |
      | lubricant           | mineral oil |
      | housing temperature | 60 °C       |

  Rule: WORM-TORQUE - The output torque must not exceed the permissible torque

    Example: The catalogue's first example, with no allowance for the duty
      Given the duty:
        | output torque | 25 Nm   |
        | input speed   | 700 rpm |
        | life          | 1500 h  |
        | duty cycle    | 30 %    |
      When the design is reviewed
      Then the values are:
        | catalog torque     | 37.2 Nm  |
        | speed factor       | 1.26     |
        | life factor        | 1.40     |
        | rated torque       | 65.6 Nm  |
        | permissible torque | 65.6 Nm  |
        | breaking torque    | 139.5 Nm |
      And the verdict is pass

    Example: The catalogue's second example, with heavy shocks, many starts and no rest
      When the example "flap-actuator.yaml" is reviewed
      Then the service factor comes to 2.34
      And the permissible torque comes to 28.0 Nm
      And WORM-TORQUE says "28.0 Nm permissible (65.6 Nm rated"

    Example: A torque that a spreadsheet calculated to meet the limit passes
      37.2 Nm / 1.3, to all the digits that a spreadsheet keeps.

      Given the duty:
        | output torque | 28.615384615384617 Nm |
        | input speed   | 2800 rpm              |
      When the design is reviewed
      Then WORM-TORQUE gives pass

    Scenario Outline: At the catalogue's own speed and life, the set carries its catalogue torque
      Given the duty:
        | output torque | <torque> |
        | input speed   | 2800 rpm |
        | duty cycle    | 40 %     |
      When the design is reviewed
      Then WORM-TORQUE gives <result>

      Examples:
        | torque  | result |
        | 37.1 Nm | pass   |
        | 37.2 Nm | pass   |
        | 37.3 Nm | fail   |

    Scenario Outline: Each lubricant has its own rating and efficiency
      Given the duty's output torque is 10 Nm
      And the drive's lubricant is <lubricant>
      When the design is reviewed
      Then the catalog torque comes to <torque>
      And the efficiency comes to <efficiency>

      Examples:
        | lubricant        | torque  | efficiency |
        | mineral grease   | 31.0 Nm | 0.450      |
        | mineral oil      | 37.2 Nm | 0.510      |
        | synthetic grease | 37.2 Nm | 0.510      |
        | synthetic oil    | 46.5 Nm | 0.570      |

    Scenario Outline: A slower worm carries more, and is less efficient
      Between 1400 and 2800 rpm the factor is the geometric mean at the geometric mean speed: √1.12 at 1980 rpm.

      Given the duty:
        | output torque | 10 Nm   |
        | input speed   | <speed> |
      When the design is reviewed
      Then the speed factor comes to <factor>
      And the efficiency comes to <efficiency>

      Examples:
        | speed    | factor | efficiency |
        | 60 rpm   | 1.670  | 0.470      |
        | 125 rpm  | 1.670  | 0.470      |
        | 950 rpm  | 1.200  | 0.490      |
        | 1980 rpm | 1.058  | 0.527      |
        | 3500 rpm | 0.963  | 0.550      |

    Scenario Outline: A longer life means less torque
      Given the duty:
        | output torque | 10 Nm  |
        | life          | <life> |
      When the design is reviewed
      Then the life factor comes to <factor>

      Examples:
        | life    | factor |
        | 375 h   | 2.800  |
        | 2121 h  | 1.183  |
        | 6000 h  | 0.710  |
        | 24000 h | 0.355  |

    Scenario Outline: Between two columns of a factor table the harsher one counts
      Given the duty:
        | output torque   | 10 Nm    |
        | shocks          | <shocks> |
        | starts per hour | <starts> |
        | duty cycle      | <cycle>  |
      When the design is reviewed
      Then the service factor comes to <factor>

      Examples:
        | shocks   | starts | cycle | factor |
        | none     | 10     | 40 %  | 1.000  |
        | none     | 11     | 40 %  | 1.100  |
        | none     | 61     | 40 %  | 1.200  |
        | none     | 10     | 41 %  | 1.150  |
        | none     | 10     | 71 %  | 1.300  |
        | moderate | 60     | 70 %  | 1.518  |

    Example: However short the life, the rating stops at the breaking limit
      Given the duty:
        | output torque | 10 Nm |
        | life          | 10 h  |
      When the design is reviewed
      Then the rated torque comes to 139.5 Nm

    Example: Twice the rated torque wears the wheel out in a quarter of the time
      Given the duty:
        | output torque | 74.4 Nm  |
        | input speed   | 2800 rpm |
        | duty cycle    | 40 %     |
      When the design is reviewed
      Then the remedy for WORM-TORQUE says "750 h"

    Example: A result shows the corrected figure that it rests on
      Given the duty's output torque is 10 Nm
      And the drive's part is a40u10
      When the design is reviewed
      Then the report shows the correction "taken as 29.5"

    Example: A set that is in no catalogue is judged by its own dimensions and rating
      Given the duty:
        | output torque | 100 Nm   |
        | input speed   | 2800 rpm |
      And the drive:
        | part                | not stated |
        | family              | worm-set   |
        | centre distance     | 100 mm     |
        | starts              | 2          |
        | teeth               | 40         |
        | module              | 4 mm       |
        | worm pitch diameter | 40 mm      |
        | catalog torque      | 520 Nm     |
        | efficiency          | 0.8        |
      When the design is reviewed
      Then the values are:
        | ratio              | 20.0     |
        | lead angle         | 11.54°   |
        | permissible torque | 400.0 Nm |
        | breaking torque    | 1560 Nm  |

  Rule: WORM-BREAKING - A peak must stay well below the torque that breaks the teeth

    Scenario Outline: The A40U35 breaks at 139.5 Nm, and two thirds of that is 93 Nm
      Given the duty:
        | output torque | 20 Nm  |
        | peak torque   | <peak> |
      When the design is reviewed
      Then WORM-BREAKING gives <result>

      Examples:
        | peak     | result |
        | 92.9 Nm  | pass   |
        | 93 Nm    | pass   |
        | 93.1 Nm  | warn   |
        | 139.4 Nm | warn   |
        | 139.5 Nm | warn   |
        | 139.6 Nm | fail   |

    Example: A phenolic wheel breaks at three times its own rating of 0.7 Nm
      Given the duty:
        | output torque | 0.3 Nm |
        | peak torque   | 2.1 Nm |
      And the drive:
        | part  | A17U25   |
        | wheel | phenolic |
      When the design is reviewed
      Then the breaking torque comes to 2.10 Nm
      And WORM-BREAKING gives warn

  Rule: WORM-RANGE - The tables end at 2800 rpm and 360 starts an hour

    Scenario Outline: Beyond the tables a design warns, and then cannot be checked
      Given the duty:
        | output torque   | 10 Nm    |
        | input speed     | <speed>  |
        | starts per hour | <starts> |
      When the design is reviewed
      Then WORM-RANGE gives <result>

      Examples:
        | speed    | starts | result    |
        | 2799 rpm | 359    | pass      |
        | 2800 rpm | 360    | pass      |
        | 2801 rpm | 360    | warn      |
        | 3600 rpm | 360    | warn      |
        | 3601 rpm | 360    | unchecked |
        | 1400 rpm | 361    | unchecked |

  Rule: WORM-SLIDING-SPEED - A phenolic wheel must slide at less than 1.5 m/s

    Scenario Outline: The A25U20's worm of 19.9 mm reaches that at 1435.5 rpm
      Given the duty:
        | output torque | 1 Nm    |
        | input speed   | <speed> |
      And the drive:
        | part  | A25U20  |
        | wheel | <wheel> |
      When the design is reviewed
      Then WORM-SLIDING-SPEED gives <result>

      Examples:
        | wheel    | speed    | result     |
        | phenolic | 1435 rpm | pass       |
        | phenolic | 1436 rpm | fail       |
        | brass    | 2800 rpm | no finding |
