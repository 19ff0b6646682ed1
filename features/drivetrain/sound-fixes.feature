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
