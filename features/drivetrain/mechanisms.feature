Feature: From the machine to the torque
  Engineers know their machine: a mass, a speed, a drum. Gearwise works out the load on the drive.

  Background:
    Given the drive's part is A80U80

  Example: With no friction, the accelerating torque stands in for the steady one
    At 17.5 rpm a pinion of 100 mm moves at 0.09163 m/s. 100 kg reach that in 0.25 s with 36.65 N.

    Given the duty:
      | mechanism         | travelling-axis |
      | mass              | 100 kg          |
      | friction          | 0               |
      | linear speed      | 0.09 m/s        |
      | acceleration time | 0.25 s          |
      | diameter          | 100 mm          |
    When the design is reviewed
    Then the load's force comes to 36.65 N
    And the output torque comes to 1.833 Nm

  Scenario Outline: A thread that locks keeps the load from turning even a free drive
    On a mean diameter of 30 mm a friction of 0.08 holds leads up to 7.54 mm.

    Given the drive's part is NMS50-10
    And the duty:
      | mechanism     | lead-screw    |
      | force         | 300 N         |
      | diameter      | 32 mm         |
      | pitch         | 4 mm          |
      | thread starts | <starts>      |
      | friction      | 0.08          |
      | self locking  | back-drivable |
    When the design is reviewed
    Then SELF-LOCKING gives <result>

    Examples:
      | starts | result |
      | 1      | fail   |
      | 2      | pass   |

  Example: A rack by itself does not judge the motor's speed, and the report says so
    Given the drive:
      | part         | 35 21 100 |
      | pinion teeth | 20        |
    And the duty:
      | mechanism    | travelling-axis |
      | mass         | 10 kg           |
      | friction     | 0.1             |
      | linear speed | 0.5 m/s         |
      | input speed  | 3000 rpm        |
    When the design is reviewed
    Then the report lists "no stage stands between the motor and the pinion" as not checked

  Example: A hoist starts against its load without being told
    Given the drive's part is NMS50-50
    And the duty:
      | mechanism | hoist  |
      | mass      | 50 kg  |
      | diameter  | 120 mm |
    When the design is reviewed
    Then NMS-START gives pass

  Example: A conveyor cannot be without friction
    Given the duty:
      | mechanism | conveyor |
      | mass      | 100 kg   |
      | friction  | 0        |
      | diameter  | 100 mm   |
    When the design is reviewed
    Then the design is refused with "no steady load"

  Example: The engineer's own bearings must carry the pull while the load accelerates
    100 kg hang with 981 N, and reaching the real 0.1833 m/s in 0.5 s adds 37 N.

    Given the duty:
      | mechanism    | hoist   |
      | mass         | 100 kg  |
      | linear speed | 0.2 m/s |
      | diameter     | 200 mm  |
    And the drive's permissible radial load is 1000 N
    When the design is reviewed
    Then SHAFT-LOAD gives fail
    And SHAFT-LOAD says "1018 N"

  Example: A hoist lifts 100 kg at 0.2 m/s on a drum of 200 mm
    The drum really turns at 17.5 rpm, and reaching that in 0.5 s takes 1 × 1.8326 / 0.5 = 3.67 Nm more.

    Given the duty:
      | mechanism    | hoist   |
      | mass         | 100 kg  |
      | linear speed | 0.2 m/s |
      | diameter     | 200 mm  |
    When the design is reviewed
    Then the load's output torque comes to 98.10 Nm
    And the load's output speed comes to 19.10 rpm
    And the load's shaft load comes to 981.0 N
    And the load's inertia comes to 1.000 kg·m²
    And the acceleration time is assumed to be 0.5 s
    And the load's accelerating torque comes to 101.77 Nm
    And the whole drive's reflected inertia comes to 0.000156 kg·m²
    And WORM-TORQUE says "98.1 Nm"
    And WORM-BREAKING says "101.8 Nm"
    And SHAFT-LOAD gives unchecked

  Example: A drum in bearings of its own does not load the drive's shaft
    Given the duty:
      | mechanism    | hoist  |
      | mass         | 100 kg |
      | diameter     | 200 mm |
      | own bearings | yes    |
    When the design is reviewed
    Then SHAFT-LOAD gives no finding

  Example: Oriental Motor's belt conveyor
    Given the duty:
      | mechanism            | conveyor |
      | mass                 | 33 lb    |
      | friction             | 0.3      |
      | diameter             | 4 in     |
      | mechanism efficiency | 0.9      |
    When the design is reviewed
    Then the load's force comes to 9.9 lbf
    And the load's output torque comes to 22 lbf·in

  Example: A conveyor climbs at 30°
    Given the duty:
      | mechanism | conveyor |
      | mass      | 100 kg   |
      | friction  | 0.1      |
      | incline   | 30°      |
      | diameter  | 200 mm   |
    When the design is reviewed
    Then the load's force comes to 575.5 N
    And the load's shaft load comes to 1007 N
    And the load's back driving torque comes to 40.55 Nm

  Example: A turntable of 200 kg reaches 17.5 rpm in 2 s
    Given the duty:
      | mechanism         | turntable |
      | mass              | 200 kg    |
      | diameter          | 1000 mm   |
      | bearing diameter  | 400 mm    |
      | friction          | 0.02      |
      | inertia           | 5 kg·m²   |
      | acceleration time | 2 s       |
    When the design is reviewed
    Then the load's output torque comes to 7.848 Nm
    And the load's inertia comes to 30.00 kg·m²
    And the load's accelerating torque comes to 35.34 Nm
    And SHAFT-THRUST says "1962 N"

  Example: Shigley's square-threaded screw, example 8-1
    Given the duty:
      | mechanism       | lead screw |
      | force           | 6.4 kN     |
      | diameter        | 32 mm      |
      | pitch           | 4 mm       |
      | thread starts   | 2          |
      | friction        | 0.08       |
      | collar diameter | 40 mm      |
      | collar friction | 0.08       |
    When the design is reviewed
    Then the load's output torque comes to 26.18 Nm
    And RUN-BACK says "not self-locking"

  Example: A trapezoidal screw lifts 500 kg at 1.75 mm/s
    The thread of 24 × 6 has a mean diameter of 21 mm, and its flanks raise the friction of 0.1 to 0.1035.

    Given the duty:
      | mechanism    | lead screw  |
      | mass         | 500 kg      |
      | linear speed | 0.00175 m/s |
      | diameter     | 24 mm       |
      | pitch        | 6 mm        |
      | thread angle | 30°         |
      | friction     | 0.1         |
    When the design is reviewed
    Then the load's output speed comes to 17.50 rpm
    And the load's output torque comes to 10.11 Nm
    And DRIVE-SPEED gives pass

  Example: A shredder's 2.2 kW at 70 rpm
    Given the duty:
      | output power | 2.2 kW |
      | output speed | 70 rpm |
    When the design is reviewed
    Then the load's output torque comes to 300 Nm

  Scenario Outline: A duty must give one clear load
    Given the duty:
      | mechanism     | <mechanism> |
      | mass          | 100 kg      |
      | diameter      | <diameter>  |
      | output torque | <torque>    |
    When the design is reviewed
    Then the design is refused with "<words>"

    Examples:
      | mechanism    | diameter   | torque     | words                          |
      | hoist        | not stated | not stated | diameter is missing            |
      | conveyor     | 200 mm     | not stated | friction is missing            |
      | hoist        | 200 mm     | 50 Nm      | given more than once           |
      | not stated   | not stated | 50 Nm      | mass describes a mechanism     |
      | lifting axis | not stated | not stated | needs a rack as its last stage |

  Rule: HOLDING-BRAKE - A lifted load needs a brake, self-locking or not

    Scenario Outline: A hoist with a worm of only 2°9′
      Given the duty:
        | mechanism | hoist   |
        | mass      | 100 kg  |
        | diameter  | 200 mm  |
        | brake     | <brake> |
      When the design is reviewed
      Then the locking is dynamic
      And HOLDING-BRAKE gives <result>

      Examples:
        | brake      | result    |
        | yes        | pass      |
        | not stated | unchecked |
        | no         | fail      |

  Rule: RUN-BACK - A load that overcomes its own friction needs holding

    Scenario Outline: With a friction of 1 a load starts to slide at 45°
      Given the duty:
        | mechanism | conveyor  |
        | mass      | 100 kg    |
        | friction  | 1         |
        | diameter  | 200 mm    |
        | incline   | <incline> |
        | brake     | <brake>   |
      When the design is reviewed
      Then RUN-BACK gives <result>

      Examples:
        | incline | brake      | result |
        | 44.9°   | not stated | pass   |
        | 45°     | not stated | pass   |
        | 45.1°   | not stated | warn   |
        | 45.1°   | no         | warn   |
        | 45.1°   | yes        | pass   |
