Feature: Mistakes that people really make

  Example: Trusting a 15:1 winch to hold its load
    Given the duty:
      | mechanism    | hoist  |
      | mass         | 50 kg  |
      | diameter     | 100 mm |
      | self locking | static |
      | brake        | no     |
    And the drive's part is A40U15
    When the design is reviewed
    Then SELF-LOCKING gives fail
    And HOLDING-BRAKE gives fail

  Example: Trusting a 50:1 unit, which locks while it is new
    Given the duty:
      | mechanism    | hoist  |
      | mass         | 50 kg  |
      | diameter     | 100 mm |
      | self locking | static |
      | brake        | no     |
    And the drive's part is NMS50-50
    When the design is reviewed
    Then SELF-LOCKING gives pass
    And SELF-LOCKING-CAVEAT gives warn
    And the verdict is fail

  Example: Forgetting the overhung load of a pulley
    Given the duty:
      | output torque    | 30 Nm       |
      | element          | belt pulley |
      | element diameter | 50 mm       |
    And the drive's part is NMS40-20
    When the design is reviewed
    Then NMS-TORQUE gives pass
    And NMS-RADIAL gives fail

  Example: Not mentioning the pulley at all
    Given the duty's output torque is 30 Nm
    And the drive's part is NMS40-20
    When the design is reviewed
    Then the report lists "no pulley" as not checked

  Scenario Outline: Mixing up units of torque, on a set that carries 40.1 Nm
    Given the duty's output torque is <torque>
    And the drive's part is A40U35
    When the design is reviewed
    Then the output torque comes to <metric>
    And WORM-TORQUE gives <result>

    Examples:
      | torque     | metric   | result |
      | 220 Ncm    | 2.20 Nm  | pass   |
      | 220 Nm     | 220 Nm   | fail   |
      | 220 lbf·in | 24.86 Nm | pass   |
      | 220 lbf·ft | 298.3 Nm | fail   |

  Example: Giving the motor's torque where the output's is meant
    Given the duty's motor torque is 1.2 Nm
    And the drive's part is A40U35
    When the design is reviewed
    Then the design is refused with "It belongs under motor, as torque"

  Example: The result shows the torque at both shafts, so that a mix-up stands out
    Given the duty's output torque is 35 Nm
    And the drive's part is A40U35
    When the design is reviewed
    Then the whole drive's motor torque comes to 1.754 Nm

  Example: Taking the gearbox's fB of 0.9 for the factor that the application needs
    Heavy shocks for 16 hours need 1.1 × 2.0, so the unit's 39 Nm shrink to 15.95 Nm.

    Given the duty:
      | output torque | 30 Nm |
      | shocks        | heavy |
      | hours per day | 16    |
    And the drive's part is NMS40-20
    When the design is reviewed
    Then the service factor comes to 2.20
    And the permissible torque comes to 15.95 Nm
    And NMS-TORQUE gives fail

  Example: Sizing a slow lift by its power
    Lifting 200 kg on a drum of 200 mm at 0.2 m/min takes under 7 W, and still 196 Nm.

    Given the duty:
      | mechanism    | hoist      |
      | mass         | 200 kg     |
      | diameter     | 200 mm     |
      | linear speed | 0.2 m/min  |
      | input speed  | 25.5 rpm   |
      | brake        | yes        |
    And the drive's part is A40U80
    When the design is reviewed
    Then the load's output torque comes to 196.2 Nm
    And WORM-TORQUE gives fail
