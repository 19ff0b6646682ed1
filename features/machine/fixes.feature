Feature: Fixes around the gears
  Not every fault is the gear's. A fix may add a brake, a soft start or a limiter, or change the motor, and it names
  every change. The examples drive a gearbox of 20 : 1 that is 80 % efficient.

  Background:
    Given the duty's output torque is 25 Nm
    And the drive:
      | family              | gearbox |
      | ratio               | 20      |
      | rated torque        | 500 Nm  |
      | efficiency          | 0.8     |
      | starting efficiency | 0.5     |

  Example: A brake for a load that nothing holds
    Given the duty's holding torque is 25 Nm
    When the design is reviewed with advice
    Then the verdict is incomplete
    And a fix says only "Fit a holding brake."

  Example: A stronger brake for one that is too weak
    The load leaves 1 Nm at the motor.

    Given the duty's holding torque is 25 Nm
    And the motor's brake torque is 1.2 Nm
    When the design is reviewed with advice
    Then a fix says only "Brake torque: 2 Nm."
    And no fix says "Fit a holding brake"

  Example: A gentler brake for one that is too hard on the gears
    A brake of 10 Nm stops with 25 + 4.5 × 900 / 20 = 227.5 Nm. The 2 Nm that hold the load stop it with 47.5 Nm.

    Given the duty:
      | holding torque | 25 Nm     |
      | inertia        | 4.5 kg·m² |
    And the drive's rated torque is 150 Nm
    And the motor:
      | torque       | 2.5 Nm      |
      | inertia      | 0.001 kg·m² |
      | brake torque | 10 Nm       |
    When the design is reviewed with advice
    Then STOP-PEAK gives unchecked
    And a fix says only "Brake torque: 2 Nm."

  Example: A soft start for a direct one that the gears may not bear
    The rating leaves 25 Nm to spare, so the ramp must last 2.88 × 7.330 / 25 = 0.84 s or more.

    Given the duty's inertia is 2.88 kg·m²
    And the drive's rated torque is 50 Nm
    And the motor:
      | power   | 0.37 kW |
      | starter | direct  |
    When the design is reviewed with advice
    Then START-PEAK gives unchecked
    And a fix says only "Acceleration time: 1 s; Start from an inverter."

  Example: A limiter for a machine that can jam
    Given the duty's can jam is yes
    And the drive's rated torque is 30 Nm
    And the motor's power is 0.25 kW
    When the design is reviewed with advice
    Then JAM gives unchecked
    And a fix says only "Limit the torque at the driven shaft to 30 Nm."

  Example: The next motor for one that is too weak
    Motors of 0.18 and 0.25 kW give 19.6 and 27.3 Nm.

    Given the motor's power is 0.18 kW
    When the design is reviewed with advice
    Then MOTOR-TORQUE gives fail
    And a fix says only "Use a motor of 0.25 kW."

  Example: One motor's data sheet does not hold for another, and the fix says so
    Given the motor:
      | power                 | 0.18 kW |
      | starting torque ratio | 2.5     |
    When the design is reviewed with advice
    Then a fix says only "Use a motor of 0.25 kW; Starting torque ratio: not stated."

  Example: Two faults take two changes, and both are named
    Given the duty's holding torque is 25 Nm
    And the motor's power is 0.18 kW
    When the design is reviewed with advice
    Then a fix says only "Fit a holding brake; Use a motor of 0.25 kW."
    And every fix says "Fit a holding brake"

  Example: A jam is mended by a limiter, never by a worse lubricant
    Given the drive:
      | family              | not stated |
      | part                | A50U35     |
      | ratio               | not stated |
      | rated torque        | not stated |
      | efficiency          | not stated |
      | starting efficiency | not stated |
    And the duty:
      | output torque | 30 Nm |
      | can jam       | yes   |
      | duty cycle    | 20 %  |
    And the motor:
      | power                  | 0.75 kW |
      | starting torque ratio  | 3       |
      | breakdown torque ratio | 1.1     |
    When the design is reviewed with advice
    Then JAM gives fail
    And a fix says "Limit the torque"
    And no fix says "Lubricant: mineral"
