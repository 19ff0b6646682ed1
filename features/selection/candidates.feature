Feature: Selecting parts for a duty

  Background:
    Given the drive's family is worm-set

  Rule: DRIVE-SPEED - The real output speed must be within the tolerance of the one wanted

    Scenario Outline: The A40U35 turns 1400 rpm into 40 rpm
      Given the duty:
        | output torque   | 10 Nm       |
        | output speed    | <wanted>    |
        | speed tolerance | <tolerance> |
      And the drive's part is A40U35
      When the design is reviewed
      Then DRIVE-SPEED gives <result>

      Examples:
        | wanted     | tolerance  | result     |
        | 49.9 rpm   | 20 %       | pass       |
        | 50 rpm     | 20 %       | pass       |
        | 50.1 rpm   | 20 %       | fail       |
        | 32 rpm     | 25 %       | pass       |
        | 31.9 rpm   | 25 %       | fail       |
        | 44 rpm     | not stated | pass       |
        | 45 rpm     | not stated | fail       |
        | not stated | not stated | no finding |

  Rule: SELECT-ELIGIBLE - A selection offers the parts that do not fail, the best verdict and the smallest size first

    Background:
      Given the duty:
        | output torque   | 40 Nm  |
        | output speed    | 40 rpm |
        | speed tolerance | 0 %    |
        | duty cycle      | 40 %   |

    Example: Three sets have a ratio of 35, and the smallest is too weak
      With synthetic oil the A35U35 carries 25.6 × 1.12 = 28.7 Nm, and the A40U35 52.1 Nm.

      When parts are selected
      Then the candidates are, best first: A40U35, A50U35
      And the best candidate is A40U35, synthetic oil
      And A35U35 is rejected for WORM-TORQUE
      And each candidate gives the same findings when it is reviewed

    Example: A warning ranks a set lower, but the smallest candidate is still named
      At 40 Nm without a rest the A40U35 loses 126 W and reaches 116 °C; the A50U35 reaches 104 °C.
      Running for 62 % of every 12 minutes, they reach 0.69 and 0.68 of that rise: 86 °C and 77 °C.

      Given the duty's duty cycle is 62 %
      When parts are selected
      Then the candidates are, best first: A50U35, A40U35
      And the smallest candidate is A40U35

    Example: A set gets the lubricant that meets the requirement
      The A40U28's lead angle of 4°47′ locks with mineral grease alone.

      Given the duty:
        | output torque | 28 Nm  |
        | output speed  | 50 rpm |
        | self locking  | static |
      And the drive's centre distance is 40 mm
      When parts are selected
      Then the best candidate is A40U28, mineral grease

    Example: When every set of that speed is too weak, the strongest comes closest
      Given the duty's output torque is 400 Nm
      And the drive's wheel is brass
      When parts are selected
      Then nothing is offered
      And what came closest is A50U35

    Example: With the wheel left open, a set that is made to order is offered
      Given the duty's output torque is 400 Nm
      When parts are selected
      Then the recommended drive has the stages worm-set
      And A50U35 is rejected for WORM-TORQUE
      And WORM-CUSTOM gives note

    Example: When no set has that speed, the nearest in speed comes closest, and none is called rejected
      Given the duty:
        | output torque | 5 Nm  |
        | output speed  | 7 rpm |
      When parts are selected
      Then nothing is offered
      And what came closest is A31U100
      And A31U100 is not even listed as rejected

    Example: Of the parts nearest in speed, the least overloaded comes closest
      Given the duty's output torque is 9000 Nm
      And the drive's family is gearmotor
      When parts are selected
      Then what came closest is NMS150-40

    Example: A part that misses the speed by a hair is neither offered nor called rejected
      Given the duty's output speed is 40.00002 rpm
      When parts are selected
      Then nothing is offered
      And A40U35 is not even listed as rejected
