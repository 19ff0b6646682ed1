Feature: Roller chains and belts
  A chain or a belt changes speed and torque, and pulls on both its shafts. Gearwise does not size it.

  Scenario Outline: Teeth, diameters or a plain ratio all give the same stage
    95 Nm at half the speed take 95 / (2 × 0.95) = 50 Nm.

    Given the duty's output torque is 95 Nm
    And the drive:
      | family  | <family> |
      | <one>   | <first>  |
      | <other> | <second> |
    When the design is reviewed
    Then the output speed comes to 700.0 rpm
    And the input torque comes to 50.00 Nm
    And the pull comes to 1000 N
    And the locking is free
    And the verdict is pass

    Examples:
      | family       | one            | first  | other                | second |
      | roller-chain | ratio          | 2      | pitch diameter       | 100 mm |
      | belt         | pitch diameter | 100 mm | wheel pitch diameter | 200 mm |
      | belt         | ratio          | 2      | wheel pitch diameter | 200 mm |

  Example: A belt may speed up, with the efficiency that its maker gives
    Given the duty's output torque is 49 Nm
    And the drive:
      | family       | belt |
      | pinion teeth | 40   |
      | wheel teeth  | 20   |
      | efficiency   | 0.98 |
    When the design is reviewed
    Then the output speed comes to 2800 rpm
    And the input torque comes to 100.0 Nm

  Example: Without a ratio there is nothing to calculate
    Given the duty's output torque is 95 Nm
    And the drive:
      | family       | roller-chain |
      | pinion teeth | 19           |
    When the design is reviewed
    Then the design is refused with "needs its ratio"

  Example: Teeth and a ratio that disagree are refused, naming both
    Given the duty's output torque is 95 Nm
    And the drive:
      | family       | roller-chain |
      | pinion teeth | 19           |
      | wheel teeth  | 38           |
      | ratio        | 3            |
    When the design is reviewed
    Then the design is refused with "The ratio is 2 by pinionTeeth, wheelTeeth, but 3 by ratio"

  Example: A rating cannot be judged without a diameter
    Given the duty's output torque is 95 Nm
    And the drive:
      | family           | belt   |
      | ratio            | 2      |
      | permissible pull | 1000 N |
    When the design is reviewed
    Then the design is refused with "pitchDiameter is missing"

  Example: A lift of 3000 kg with a chain between its gearbox and its drum
    The drum takes 3000 × 9.81 × 0.0856 = 2519 Nm, and the gearbox 2519 / (30 / 14 × 0.95) = 1238 Nm.
    The chain pulls on its shaft with 2000 × 1237.5 / 171.2 N.

    Given the duty:
      | mechanism    | hoist     |
      | mass         | 3000 kg   |
      | diameter     | 171.2 mm  |
      | linear speed | 6.2 m/min |
      | input speed  | 1500 rpm  |
      | brake        | yes       |
      | own bearings | yes       |
    And stage 1:
      | family       | gearbox |
      | ratio        | 60      |
      | rated torque | 1500 Nm |
    And stage 2:
      | family         | roller-chain |
      | pinion teeth   | 14           |
      | wheel teeth    | 30           |
      | pitch diameter | 171.2 mm     |
    When the design is reviewed
    Then the output torque of stage 1 comes to 1238 Nm
    And the radial load of stage 1 comes to 14457 N
    And SWE-RADIAL gives unchecked
    And the verdict is incomplete

  Example: A peak reaches the stage before
    The worm set meets 285 / (2 × 0.95) = 150 Nm, above the 139.5 Nm at which it breaks.

    Given the duty:
      | output torque | 19 Nm  |
      | peak torque   | 285 Nm |
    And stage 1:
      | part      | A40U35      |
      | lubricant | mineral-oil |
    And stage 2:
      | family | roller-chain |
      | ratio  | 2            |
    When the design is reviewed
    Then WORM-BREAKING gives fail at stage 1

  Example: A chain does not hold a load
    Given the duty:
      | output torque  | 95 Nm |
      | holding torque | 95 Nm |
      | brake          | no    |
    And the drive:
      | family | roller-chain |
      | ratio  | 2            |
    When the design is reviewed
    Then HOLDING-BRAKE gives fail

  Example: A selection offers no chain or belt unasked, even where nothing else turns so fast
    Given the duty:
      | output torque | 5 Nm    |
      | output speed  | 700 rpm |
    And the drive's ratio is 2
    When parts are selected
    Then no chain or belt is offered

  Example: A selection works around a chain that is named
    14 rpm behind a chain of ratio 2 take a gearmotor of 28 rpm and 80 / 1.9 = 42.1 Nm.

    Given the duty:
      | output torque | 80 Nm  |
      | output speed  | 14 rpm |
    And stage 1's family is gearmotor
    And stage 2:
      | family         | roller-chain |
      | pinion teeth   | 19           |
      | wheel teeth    | 38           |
      | pitch diameter | 96.5 mm      |
    When parts are selected
    Then every candidate ends in z19/38, behind a stage that gives 42.1 Nm
    And each candidate gives the same findings when it is reviewed

  Rule: TRANSMISSION-STRENGTH - A chain or belt is judged only against the pull that its maker permits

    Background:
      Given the duty's output torque is 95 Nm
      And the drive:
        | family         | roller-chain |
        | ratio          | 2            |
        | pitch diameter | 100 mm       |

    Scenario Outline: 50 Nm on a sprocket of 100 mm pull with 1000 N
      Given the drive's permissible pull is <permitted>
      When the design is reviewed
      Then TRANSMISSION-STRENGTH gives <result>

      Examples:
        | permitted | result |
        | 1001 N    | pass   |
        | 1000 N    | pass   |
        | 999 N     | fail   |

    Example: The peak counts
      Given the duty's peak torque is 190 Nm
      And the drive's permissible pull is 1999 N
      When the design is reviewed
      Then TRANSMISSION-STRENGTH gives fail

    Example: With no rating its strength is listed as not checked, and the design can still pass
      Given the duty:
        | peak torque | 190 Nm    |
        | life        | 20000 h   |
        | inertia     | 0.1 kg·m² |
      And the motor:
        | power        | 11 kW  |
        | starter      | direct |
        | brake torque | 100 Nm |
      When the design is reviewed
      Then TRANSMISSION-STRENGTH gives note
      And the report lists "own strength" as not checked
      And the verdict is pass

    Example: An engineer who asks that every stage bear a jam must rate the chain too
      Given the duty's can jam is yes
      And the motor:
        | power | 11 kW |
      When the design is reviewed
      Then JAM gives unchecked

    Scenario Outline: Shocks raise the steady pull
      Given the duty's shocks is <shocks>
      And the drive's permissible pull is <permitted>
      When the design is reviewed
      Then TRANSMISSION-STRENGTH gives <result>

      Examples:
        | shocks   | permitted | result |
        | moderate | 1250 N    | pass   |
        | moderate | 1249 N    | fail   |
        | heavy    | 1750 N    | pass   |
        | heavy    | 1749 N    | fail   |

  Rule: TRANSMISSION-PULL - The stage before a chain or belt carries its pull

    Scenario Outline: A belt's tension makes it pull harder than a chain
      Given the duty's output torque is 95 Nm
      And the drive:
        | family         | <family> |
        | ratio          | 2        |
        | pitch diameter | 100 mm   |
      When the design is reviewed
      Then TRANSMISSION-PULL gives note
      And the shaft pull comes to <pull>
      And the report lists "on the motor's bearings" as not checked

      Examples:
        | family       | pull   |
        | roller-chain | 1150 N |
        | belt         | 1750 N |

    Scenario Outline: Too small a sprocket overloads the gearmotor's shaft, which is rated for 3466 N
      42.1 Nm pull with 2000 × 42.1 × 1.15 / d.

      Given the duty's output torque is 80 Nm
      And stage 1's part is NMS50-50
      And stage 2:
        | family         | roller-chain |
        | ratio          | 2            |
        | pitch diameter | <diameter>   |
      When the design is reviewed
      Then NMS-RADIAL gives <result>

      Examples:
        | diameter | result |
        | 28 mm    | pass   |
        | 27.9 mm  | fail   |

    Example: With no diameter, the stage before cannot pass
      Given the duty's output torque is 80 Nm
      And stage 1's part is NMS50-50
      And stage 2:
        | family | roller-chain |
        | ratio  | 2            |
      When the design is reviewed
      Then TRANSMISSION-PULL gives unchecked

    Example: Straight from the motor there is no such stage
      Given the duty's output torque is 20 Nm
      And stage 1:
        | family | belt |
        | ratio  | 2    |
      And stage 2's part is A40U35
      When the design is reviewed
      Then TRANSMISSION-PULL gives note
      And the input speed of stage 2 comes to 700.0 rpm

  Rule: TRANSMISSION-SHAFT - The driven shaft is judged where its bearings are rated

    Background:
      Given the drive:
        | family         | roller-chain |
        | ratio          | 2            |
        | pitch diameter | 100 mm       |

    Scenario Outline: The chain's 1150 N add to the machine's 500 N
      Given the duty:
        | output torque | 95 Nm |
        | radial load   | 500 N |
      And the drive's permissible radial load is <permitted>
      When the design is reviewed
      Then TRANSMISSION-SHAFT gives <result>

      Examples:
        | permitted | result |
        | 1651 N    | pass   |
        | 1650 N    | pass   |
        | 1649 N    | fail   |

    Example: A screw behind a chain runs in bearings of its own
      Given the duty:
        | mechanism | ball-screw |
        | force     | 1000 N     |
        | lead      | 10 mm      |
        | brake     | yes        |
      When the design is reviewed
      Then TRANSMISSION-SHAFT gives note
      And the verdict is pass

    Example: A load that the duty states for that shaft is never passed unrated
      Given the duty:
        | output torque | 95 Nm |
        | radial load   | 500 N |
      When the design is reviewed
      Then SHAFT-LOAD gives unchecked

  Rule: TRANSMISSION-HOLD - The brake on the motor holds a load only as surely as the chain or belt does

    Scenario Outline: What a load may hang on
      Given the duty:
        | output torque  | 95 Nm     |
        | holding torque | <holding> |
        | brake          | yes       |
      And the drive:
        | family           | <family> |
        | ratio            | <ratio>  |
        | pinion teeth     | <z1>     |
        | wheel teeth      | <z2>     |
        | pitch diameter   | 100 mm   |
        | permissible pull | <pull>   |
      When the design is reviewed
      Then TRANSMISSION-HOLD gives <result>

      Examples:
        | family       | ratio      | z1         | z2         | pull       | holding    | result     |
        | roller-chain | 2          | not stated | not stated | not stated | not stated | no finding |
        | roller-chain | 2          | not stated | not stated | not stated | 95 Nm      | warn       |
        | roller-chain | 2          | not stated | not stated | 5000 N     | 95 Nm      | no finding |
        | belt         | 2          | not stated | not stated | 5000 N     | 95 Nm      | warn       |
        | belt         | not stated | 20         | 40         | 5000 N     | 95 Nm      | no finding |

  Rule: SHARED-SHAFT - The bearings between two stages carry the wheels of both

    Scenario Outline: A belt before a spur pair
      The mesh puts 236.5 N on a bearing, and the belt 1.5 × 379.8 N. For 135 million turns that takes 4136 N.

      Given the duty:
        | output torque | 20 Nm    |
        | input speed   | 1500 rpm |
      And stage 1:
        | family         | belt  |
        | ratio          | 2     |
        | pitch diameter | 50 mm |
      And stage 2:
        | family               | spur     |
        | module               | 3        |
        | pinion teeth         | 20       |
        | wheel teeth          | 40       |
        | bearing span         | 120 mm   |
        | gear offset          | 40 mm    |
        | input bearing rating | <rating> |
      When the design is reviewed
      Then SHARED-SHAFT gives <result>

      Examples:
        | rating     | result     |
        | 4138 N     | pass       |
        | 4134 N     | unchecked  |
        | not stated | no finding |
