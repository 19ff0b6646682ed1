Feature: The order list
  Each review ends in what to buy. No order code is invented: a line without one gives the figures to order by.

  Example: A gearmotor with its brake
    Twice the 20 × 0.78 / 20 Nm that reach the motor are 1.56 Nm.

    Given the drive's part is NMS40-20
    And the duty:
      | output torque  | 20 Nm |
      | holding torque | 20 Nm |
      | brake          | yes   |
    When the design is reviewed
    Then the order list has "uniGear gearmotor NMS40-20" with the code NMS 40 HU - 20/1 - 71L/4 - BR
    And the order list has "its brake, 1.56 Nm" with no code
    And the order list has no "Three-phase motor"

  Example: Loose gears need a motor
    Given the drive's part is A50U35
    And the duty's output torque is 30 Nm
    And the motor's power is 0.37 kW
    When the design is reviewed
    Then the order list has "Three-phase motor, 0.37 kW, 4 poles, 50 Hz" with no code
    And the order list has no "Inverter"

  Example: An inverter and a limiter are listed where the result relies on them
    Given the drive's part is A50U35
    And the duty:
      | output torque     | 30 Nm   |
      | inertia           | 1 kg·m² |
      | acceleration time | 2 s     |
    And the motor's torque limit is 60 Nm
    When the design is reviewed
    Then the order list has "to reach 1400 rpm at the motor in 2 s" with no code
    And the order list has "set to 60 Nm" with no code

  Example: A two-pole gearmotor does not get the four-pole type
    Given the drive's part is NMS40-20
    And the duty:
      | output torque | 10 Nm    |
      | input speed   | 2800 rpm |
    When the design is reviewed
    Then the order list has "2 poles" with the code NMS 40 HU - 20/1 - 0,37 kW
