Feature: A remedy never advises what the design already has
  Advice that has been followed already makes a reader doubt the rest.

  Example: A worm set that is overloaded
    Given the duty's output torque is 60 Nm
    And the drive:
      | part      | A40U30      |
      | lubricant | mineral oil |
    When the design is reviewed
    Then the remedy for WORM-TORQUE says "a better lubricant"
    When the drive's lubricant is synthetic oil
    And the design is reviewed
    Then the remedy for WORM-TORQUE leaves out "lubricant"

  Example: A gearmotor that locks in theory only
    An NMS40-40 meets uniGear's criterion for locking, but below the ratio at which uniGear expects it.

    Given the duty:
      | output torque | 20 Nm  |
      | self locking  | static |
    And the drive's part is NMS40-40
    When the design is reviewed
    Then the remedy for SELF-LOCKING says "fit a brake"
    When the motor's brake torque is 2 Nm
    And the design is reviewed
    Then the remedy for SELF-LOCKING leaves out "brake"

  Example: A shaft that is pulled too hard
    Given the duty:
      | output torque | 20 Nm  |
      | radial load   | 4000 N |
    And the drive's part is NMS40-20
    When the design is reviewed
    Then the remedy for NMS-RADIAL says "stronger bearings"
    When the drive's bearings is tapered
    And the design is reviewed
    Then the remedy for NMS-RADIAL leaves out "stronger bearings"

  Example: A rack that is overloaded
    Given the duty:
      | output torque | 100 Nm |
      | output speed  | 50 rpm |
    And the drive:
      | part         | 35 20 100 |
      | pinion teeth | 25        |
      | lubrication  | daily     |
    When the design is reviewed
    Then the remedy for RACK-TORQUE says "a hardened pinion, or grease continuously"
    When the drive:
      | pinion      | hardened   |
      | lubrication | continuous |
    And the design is reviewed
    Then the remedy for RACK-TORQUE leaves out "hardened"
    And the remedy for RACK-TORQUE leaves out "grease"

  Example: A start that is open is asked only for the figures that are missing
    Given the duty:
      | output torque     | 38 Nm |
      | starts under load | yes   |
    And the drive:
      | family       | gearbox |
      | ratio        | 20      |
      | rated torque | 100 Nm  |
      | efficiency   | 0.8     |
    And the motor's power is 0.37 kW
    When the design is reviewed
    Then the remedy for MOTOR-START says "state the startingTorqueRatio"
    When the motor's starting torque ratio is 2
    And the design is reviewed
    Then the remedy for MOTOR-START leaves out "startingTorqueRatio"
    And the remedy for MOTOR-START says "State the gearbox's startingEfficiency"
