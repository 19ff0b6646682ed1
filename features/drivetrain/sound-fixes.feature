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
    The larger gear comes with another motor, so the fix drops the figure and says so.

    Given the duty:
      | output torque     | 60 Nm |
      | starts under load | yes   |
    And the drive:
      | part                  | NMS40-20 |
      | starting torque ratio | 2.5      |
    When the design is reviewed with advice
    Then a fix says "Use NMS50-20, 0.75 kW in place of NMS40-20; Starting torque ratio: not stated"

  Example: Forgetting a motor's weak start does not mend it
    The motor starts 129 × 0.24 / 0.51 × 1.7 = 103.2 Nm. A typical one of its size would start more.

    Given the duty:
      | output torque     | 110 Nm |
      | starts under load | yes    |
    And the drive:
      | part                  | NMS63-100 |
      | starting torque ratio | 1.7       |
    When the design is reviewed with advice
    Then NMS-START gives fail
    And a fix says "Use NMS75-100"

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
    And a fix says "case-hardened and ground"

  Example: Nor does a selection offer a family that would ignore the safety factor
    Given the duty:
      | output torque | 10 Nm   |
      | output speed  | 280 rpm |
    And the drive's safety factor is 4
    When parts are selected
    Then there are candidates for: spur
