Feature: A fix does not pass by forgetting
  A fix changes parts. It keeps what the engineer asked for, and drops only the figures of a part that it replaces.

  Example: A shrink disc that slips is not mended by leaving it out
    On a shaft of 16 mm the disc holds 130 Nm, whatever the rack.

    Given the duty:
      | output torque | 200 Nm |
      | output speed  | 50 rpm |
    And the drive:
      | part           | 35 41 100 |
      | pinion teeth   | 28        |
      | shrink disc    | 80 83 030 |
      | shaft diameter | 16 mm     |
    When the design is reviewed with advice
    Then RACK-SHRINK-DISC gives fail
    And no fix is offered

  Example: One motor's starting torque does not hold for another
    At its rated torque an NMS50-20 starts 81 × 0.55 / 0.79 = 56.4 Nm, and an NMS63-20 starts 112.7 Nm.

    Given the duty:
      | output torque     | 60 Nm |
      | starts under load | yes   |
    And the drive:
      | part                  | NMS40-20 |
      | starting torque ratio | 2.5      |
    When the design is reviewed with advice
    Then a fix says "Use NMS63-20"

  Example: A waiver for a slight overload does not let a far smaller part stand in
    An NMS50-20 permits 72.9 Nm but runs too fast. At 47 rpm an NMS40-30 permits 42.4 Nm, and an NMS50-30 81 Nm.

    Given the duty:
      | output torque | 75 Nm  |
      | output speed  | 47 rpm |
    And the drive's part is NMS50-20
    And NMS-TORQUE is waived because "Proven on the test stand"
    And NMS-MOTOR is waived because "Left from an earlier motor"
    When the design is reviewed with advice
    Then DRIVE-SPEED gives fail
    And a fix says "Use NMS50-30"

  Example: A safety factor keeps the stage in a family that has one
    Given the duty:
      | output torque | 30 Nm   |
      | input speed   | 700 rpm |
    And the drive:
      | family        | spur |
      | module        | 1    |
      | pinion teeth  | 20   |
      | wheel teeth   | 100  |
      | safety factor | 4    |
    When the design is reviewed with advice
    Then SPUR-STRENGTH gives fail
    And no fix is offered

  Example: Nor does a selection offer a family that would ignore the safety factor
    Given the duty:
      | output torque | 10 Nm   |
      | output speed  | 280 rpm |
    And the drive's safety factor is 4
    When parts are selected
    Then there are candidates for: spur
