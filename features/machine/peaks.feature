Feature: What inertia and peaks do to a gearmotor or a gearbox
  A heavy mass that starts on the mains is a shock. A screw's thrust grows with the torque.

  Rule: NMS-INERTIA - On a direct start, the load's inertia sets a gearmotor's load class

    Background:
      At 10 : 1, each kg·m² of the load is five times the motor's 0.002 kg·m².

      Given the duty's output torque is 10 Nm
      And the drive's part is NMS50-10
      And the motor's inertia is 0.002 kg·m²

    Scenario Outline: Up to 0.3 times the motor's is no shock, up to 3 times a moderate one, up to 10 times a heavy one
      Given the duty's inertia is <inertia>
      When the design is reviewed
      Then the inertia ratio comes to <times>
      And the service factor comes to <factor>
      And NMS-INERTIA gives <result>

      Examples: The factors are 1 × 1, 1.08 × 1.25 and 1.1 × 1.7
        | inertia      | times | factor | result    |
        | 0.06 kg·m²   | 0.300 | 1.00   | pass      |
        | 0.0602 kg·m² | 0.301 | 1.35   | pass      |
        | 0.6 kg·m²    | 3.00  | 1.35   | pass      |
        | 0.602 kg·m²  | 3.01  | 1.87   | pass      |
        | 2 kg·m²      | 10.00 | 1.87   | pass      |
        | 2.01 kg·m²   | 10.05 | 1.87   | unchecked |

    Example: Harsher shocks in the duty still count
      Given the duty:
        | inertia | 0.06 kg·m² |
        | shocks  | heavy      |
      When the design is reviewed
      Then the service factor comes to 1.87

    Example: A ramp takes the shock away
      Given the duty:
        | inertia           | 2.01 kg·m² |
        | acceleration time | 3 s        |
      When the design is reviewed
      Then NMS-INERTIA gives no finding
      And the service factor comes to 1.00

  Rule: NMS-AXIAL-PEAK - At a peak, a gearmotor's bearings take 1.1 times their axial load

    Scenario Outline: A screw of 16 × 4 pushes with 669.8 N for each Nm, and an NMS50-30 takes 1.1 × 584 = 642.4 N
      Given the duty:
        | mechanism    | lead-screw |
        | force        | 500 N      |
        | diameter     | 16 mm      |
        | pitch        | 4 mm       |
        | friction     | 0.12       |
        | peak torque  | <peak>     |
        | own bearings | <own>      |
      And the drive's part is NMS50-30
      When the design is reviewed
      Then NMS-AXIAL-PEAK gives <result>

      Examples:
        | peak     | own | result     |
        | 0.958 Nm | no  | pass       |
        | 0.960 Nm | no  | unchecked  |
        | 0.960 Nm | yes | no finding |

  Rule: SWE-AXIAL-PEAK - At a peak, a gearbox's bearings take no more than their axial load

    Scenario Outline: A screw of 16 × 4 reaches the 1000 N of the data sheet at 1.493 Nm
      Given the duty:
        | mechanism   | lead-screw |
        | force       | 500 N      |
        | diameter    | 16 mm      |
        | pitch       | 4 mm       |
        | friction    | 0.12       |
        | peak torque | <peak>     |
      And the drive:
        | family                 | gearbox |
        | ratio                  | 30      |
        | rated torque           | 50 Nm   |
        | permissible axial load | 1000 N  |
      When the design is reviewed
      Then SWE-AXIAL-PEAK gives <result>

      Examples:
        | peak     | result    |
        | 1.492 Nm | pass      |
        | 1.494 Nm | unchecked |
