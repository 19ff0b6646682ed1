Feature: One drive to order
  A selection recommends one drive across all makers, says why, and names another only where that is best at something.

  Rule: SELECT-ORDER - The better verdict, then fewer warnings, fewer stages, the smaller size, the nearer speed and the higher efficiency

    Scenario Outline: The smallest set that passes
      With synthetic oil the A31U30 carries 15.4 × 1.12 = 17.2 Nm, and the A33U30 21.3 Nm.

      Given the duty:
        | output torque   | <torque> |
        | output speed    | 46.7 rpm |
        | speed tolerance | 1 %      |
        | duty cycle      | 40 %     |
      And the drive's family is worm-set
      When parts are selected
      Then the recommended drive is <part>
      And a reason says "is larger"
      And the recommendation gives the same findings when it is reviewed

      Examples:
        | torque | part   |
        | 17 Nm  | A31U30 |
        | 18 Nm  | A33U30 |

    Example: A clean pass comes before a smaller set that runs hot
      Given the duty:
        | output torque   | 40 Nm  |
        | output speed    | 40 rpm |
        | speed tolerance | 0 %    |
        | duty cycle      | 62 %   |
      And the drive's family is worm-set
      When parts are selected
      Then the recommended drive is A50U35
      And a reason says "does not pass cleanly"
      And the alternative for size is A40U35

    Example: Of sets that all warn of their locking, the cool one has fewer warnings
      Given the duty:
        | output torque | 50 Nm    |
        | output speed  | 56 rpm   |
        | input speed   | 2800 rpm |
        | self locking  | static   |
      And the drive's family is worm-set
      When parts are selected
      Then the recommended drive is A63U48

    Scenario Outline: Preferring reserve gives the smallest set that is loaded to a quarter at most
      The A35U30 carries 22.5 × 1.12 = 25.2 Nm.

      Given the duty:
        | output torque   | <torque> |
        | output speed    | 46.7 rpm |
        | speed tolerance | 1 %      |
        | duty cycle      | 40 %     |
      And the drive's family is worm-set
      And reserve is preferred
      When parts are selected
      Then the recommended drive is <part>

      Examples:
        | torque  | part   |
        | 6.3 Nm  | A35U30 |
        | 6.33 Nm | A40U30 |

    Scenario Outline: Preferring efficiency passes over a set that would only idle
      The A40U30 is more efficient than the A31U30, and carries 45.1 × 1.12 = 50.5 Nm. A fifth of that is 10.1 Nm.

      Given the duty:
        | output torque   | <torque> |
        | output speed    | 46.7 rpm |
        | speed tolerance | 1 %      |
        | duty cycle      | 40 %     |
      And the drive:
        | family    | worm-set      |
        | lubricant | synthetic oil |
      And efficiency is preferred
      When parts are selected
      Then the recommended drive is <part>

      Examples:
        | torque   | part   |
        | 10.11 Nm | A40U30 |
        | 10.09 Nm | A31U30 |

    Example: An axis gets a whole drive, although a rack by itself has fewer stages
      Given the duty:
        | mechanism    | lifting axis |
        | mass         | 80 kg        |
        | linear speed | 0.2 m/s      |
        | brake        | yes          |
      When parts are selected
      Then the recommended drive has the stages gearmotor → rack

    Scenario Outline: A gearmotor comes with the smallest motor that does the job
      0.37 kW give 39 Nm, so 0.22 kW give 23.2 Nm and 0.25 kW 26.35 Nm.

      Given the duty:
        | output torque   | <torque> |
        | output speed    | 70 rpm   |
        | speed tolerance | 1 %      |
      And the drive's family is gearmotor
      When parts are selected
      Then the recommended drive is NMS40-20, <motor>

      Examples:
        | torque  | motor   |
        | 23.1 Nm | 0.22 kW |
        | 23.3 Nm | 0.25 kW |
        | 26.4 Nm | 0.37 kW |

    Example: Bigger copies of a sound set are folded away
      Given the duty:
        | output torque   | 17 Nm    |
        | output speed    | 46.7 rpm |
        | speed tolerance | 1 %      |
        | duty cycle      | 40 %     |
      And the drive's family is worm-set
      When parts are selected
      Then A33U30 is folded away
      But A31U30 is not folded away

    Example: A borrowed life weighs less than a housing far over its limit
      The smaller A65U28 would reach 122 °C, against 80 °C.

      Given the duty:
        | output torque | 100 Nm  |
        | output speed  | 47 rpm  |
        | life          | 10000 h |
      When parts are selected
      Then the recommended drive has the stages gearmotor

  Rule: SELECT-ALTERNATIVE - Another drive is named only where it is clearly best at something

    Scenario Outline: What is worth naming
      Size is in mm; efficiency, and the utilisation that stands for reserve, are in per cent.

      When a drive of <size> % of the recommended size has a <merit> figure of <figure> against <recommended>
      Then that drive is <named>

      Examples:
        | merit      | size  | figure | recommended | named     |
        | size       | 90    | 45     | 50          | named     |
        | size       | 90.05 | 45.02  | 50          | not named |
        | efficiency | 160   | 63     | 60          | named     |
        | efficiency | 160   | 62.99  | 60          | not named |
        | efficiency | 161   | 80     | 60          | not named |
        | reserve    | 160   | 70     | 80          | named     |
        | reserve    | 160   | 70.05  | 80          | not named |
        | reserve    | 161   | 30     | 80          | not named |
        | reserve    | 100   | 10     | 25          | not named |

    Example: Beside loose gears stands the best complete unit
      The NMS30-30 would be loaded to 89 % and last 3800 h, but a borrowed life only warns.

      Given the duty:
        | output torque | 17 Nm  |
        | output speed  | 47 rpm |
        | duty cycle    | 40 %   |
        | life          | 1500 h |
      When parts are selected
      Then the recommended drive has the stages worm-set
      And the alternative for complete-unit is NMS30-30

  Rule: SELECT-STAGES - Where nothing holds and no drive is named, more stages are tried

    Scenario Outline: No stage turns 1400 rpm into less than 14, and no two into less than 0.14
      Given the duty:
        | output torque | 1.2 Nm  |
        | output speed  | <speed> |
      When parts are selected
      Then the recommended drive has <count> stages
      And a reason says "so it takes <count> stages"
      And the recommendation gives the same findings when it is reviewed

      Examples:
        | speed   | count |
        | 5 rpm   | 2     |
        | 0.1 rpm | 3     |

    Scenario Outline: An axis that no gearmotor suits is offered loose gears, whose bearings are still to be rated
      No gearmotor is rated for an eight-pole motor, or turns a pinion slower than 14 rpm.

      Given the duty:
        | mechanism    | travelling axis |
        | mass         | 20 kg           |
        | friction     | 0.05            |
        | linear speed | <speed>         |
      And the motor's poles are <poles>
      When parts are selected
      Then there are candidates for: <layout>
      And a reason says "the rack and pinion alone"

      Examples:
        | speed     | poles | layout                      |
        | 0.3 m/s   | 8     | worm-set → rack             |
        | 0.002 m/s | 4     | gearmotor → worm-set → rack |

    Example: A named family stays one stage, and the closest unit is one that bears the torque
      Given the duty:
        | output torque | 605 Nm   |
        | output speed  | 1.45 rpm |
      And the drive's family is gearmotor
      When parts are selected
      Then nothing is recommended
      And the nearest to holding is NMS130-100
      And what would have to change says "14 rpm"

    Example: A set that is too weak says what it would hold
      Given the duty:
        | output torque   | 400 Nm |
        | output speed    | 40 rpm |
        | speed tolerance | 0 %    |
        | duty cycle      | 40 %   |
      And the drive:
        | family          | worm-set |
        | centre distance | 50 mm    |
        | wheel           | brass    |
      When parts are selected
      Then the nearest to holding is A50U35
      And what would have to change says "with the load cut to"

    Example: Where every single stage runs too hot, two are tried
      Given the duty:
        | output torque | 150 Nm  |
        | output speed  | 115 rpm |
      When parts are selected
      Then the recommended drive has 2 stages
      And the verdict is pass

  Rule: SELECT-ELIGIBLE - Ordinary statements on which a maker is silent end in a drive

    Scenario Outline: A gearmotor holds, with a warning
      Given the duty:
        | output torque | 20 Nm   |
        | output speed  | 58 rpm  |
        | <key>         | <value> |
      And the drive's family is gearmotor
      When parts are selected
      Then the recommended drive has the stages gearmotor
      And the verdict is warn

      Examples:
        | key         | value    |
        | input speed | 1750 rpm |
        | environment | outdoor  |
        | life        | 10000 h  |

    Example: A fast shaft gets a spur pair
      Given the duty:
        | output torque | 40 Nm   |
        | output speed  | 450 rpm |
      When parts are selected
      Then the recommended drive has the stages spur
      And the verdict is pass
