Feature: The motor as part of the load

  Example: The motor must also accelerate itself
    The hoist takes 137.3 + 12.8 × 5 = 201.3 Nm, or 40.3 Nm at the motor. Its own 0.8 kg·m² take 20 Nm more.

    Given the duty:
      | mechanism    | hoist     |
      | mass         | 70 kg     |
      | diameter     | 400 mm    |
      | linear speed | 1 m/s     |
      | acceleration | 1 m/s²    |
      | inertia      | 10 kg·m²  |
      | input speed  | 238.7 rpm |
      | brake        | yes       |
      | own bearings | yes       |
    And the motor:
      | torque  | 50 Nm     |
      | inertia | 0.8 kg·m² |
    And the drive:
      | family       | spur |
      | module       | 4    |
      | pinion teeth | 20   |
      | wheel teeth  | 100  |
    When the design is reviewed
    Then the load's accelerating torque comes to 201.3 Nm
    And MOTOR-ACCELERATION says "60.3 Nm"

  Example: A motor with no load asks what the drive delivers
    0.75 hp are 3.815 Nm at 1400 rpm, and 3.815 × 80 × 0.6 = 183 Nm.

    Given the duty's input speed is 1400 rpm
    And the motor:
      | power | 0.75 hp |
    And the drive:
      | family       | gearbox |
      | ratio        | 80:1    |
      | rated torque | 250 Nm  |
      | efficiency   | 0.6     |
    When the design is reviewed
    Then the output speed comes to 17.5 rpm
    And the output torque comes to 183 Nm
    And the verdict is pass
