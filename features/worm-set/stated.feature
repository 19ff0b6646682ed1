Feature: Stated figures of a worm set that cannot be true

  Rule: WORM-STATED - A measurement, a housing or a rating far from the usual is doubted

    Background:
      Given the duty:
        | output torque | 25 Nm   |
        | input speed   | 700 rpm |
      And the drive:
        | part      | A40U35      |
        | lubricant | mineral oil |

    Scenario Outline: A typical housing of 0.0603 m² would warm by 62.7 K, and 15 % of that is 9.41 K
      Given the drive's <key> is <value>
      When the design is reviewed
      Then WORM-STATED gives <status>

      Examples:
        | key                 | value    | status     |
        | housing temperature | 29.45 °C | no finding |
        | housing temperature | 29.35 °C | warn       |
        | housing area        | 1.80 m²  | no finding |
        | housing area        | 1.82 m²  | warn       |

    Scenario: A cool housing is believed where the estimate would pass too
      Given the duty's output torque is 10 Nm
      And the drive's housing temperature is 21 °C
      When the design is reviewed
      Then WORM-STATED gives no finding

    Scenario Outline: The strongest A40 is rated for 46.5 Nm
      Given the drive:
        | part                | not stated |
        | family              | worm-set   |
        | centre distance     | 40 mm      |
        | starts              | 1          |
        | teeth               | 30         |
        | axial module        | 2 mm       |
        | worm pitch diameter | 20 mm      |
        | catalog torque      | <rating>   |
      When the design is reviewed
      Then WORM-STATED gives <status>

      Examples:
        | rating | status     |
        | 139 Nm | no finding |
        | 140 Nm | warn       |
