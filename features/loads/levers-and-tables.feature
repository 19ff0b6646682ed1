Feature: Masses off their axis
  A flap, a spit or a badly loaded table asks for its greatest torque once in every turn, and keeps asking at rest.

  Example: A spit with 25 kg off centre by 200 mm stalls a drive of 5 Nm
    Given the duty:
      | mechanism    | lever  |
      | mass         | 25 kg  |
      | radius       | 200 mm |
      | output speed | 5 rpm  |
      | own bearings | yes    |
    And the drive:
      | family       | gearbox |
      | ratio        | 280     |
      | rated torque | 5 Nm    |
    When the design is reviewed
    Then the output torque comes to 49.05 Nm
    And the load's inertia comes to 1.000 kg·m²
    And the verdict is fail

  Example: A lever runs, starts, holds, stops and jams
    At the motor it is 49.05 / 40 = 1.226 Nm and 1 / 40² kg·m², beside the motor's own 0.001.
    Starting: (5.048 − 1.226) / 0.001625 = 2352 rad/s², so 49.05 + 2352 / 40 Nm.
    Stopping: (2 − 1.226) / 0.001625 = 476 rad/s², so 49.05 + 476 / 40 Nm. Jamming: 2.5 × 2.524 × 40 Nm.

    Given the duty:
      | mechanism | lever  |
      | mass      | 25 kg  |
      | radius    | 200 mm |
    And the motor:
      | power                  | 0.37 kW     |
      | inertia                | 0.001 kg·m² |
      | starting torque ratio  | 2           |
      | breakdown torque ratio | 2.5         |
      | brake torque           | 2 Nm        |
    And the drive:
      | family     | belt |
      | ratio      | 40   |
      | efficiency | 1    |
    When the design is reviewed
    Then the values are:
      | start peak | 107.8 Nm |
      | stop peak  | 60.95 Nm |
      | jam peak   | 252.4 Nm |
    And in the hold case the motor torque comes to 1.226 Nm
    And in the stop case the stopping time comes to 0.308 s
    And BRAKE-TORQUE gives warn

  Example: A fast arm pulls on its shaft far harder than it weighs
    At 140 rpm, 5 kg on 200 mm pull with 5 × 14.66² × 0.2 = 214.9 N, on top of their 49.05 N.

    Given the duty:
      | mechanism | lever  |
      | mass      | 5 kg   |
      | radius    | 200 mm |
    And the drive:
      | family       | gearbox |
      | ratio        | 10      |
      | rated torque | 50 Nm   |
    When the design is reviewed
    Then the radial load comes to 264.0 N

  Scenario Outline: An unbalance counts as far as the table is tilted
    The bearing takes 120 × 9.81 × 0.01 × 0.1 = 1.177 Nm, and the unbalance 58.86 Nm × sin θ.
    The inertia is 120 × 0.3² / 2 + 120 × 0.05² = 5.7 kg·m² at any tilt.

    Given the duty:
      | mechanism        | turntable |
      | mass             | 120 kg    |
      | diameter         | 600 mm    |
      | bearing diameter | 200 mm    |
      | friction         | 0.01      |
      | unbalance radius | 50 mm     |
      | incline          | <tilt>    |
      | brake            | no        |
    And the drive:
      | family | roller-chain |
      | ratio  | 40           |
    When the design is reviewed
    Then the output torque comes to <torque>
    And the load's inertia comes to 5.700 kg·m²
    And HOLDING-BRAKE gives <holding>

    Examples:
      | tilt | torque   | holding    |
      | 0°   | 1.177 Nm | no finding |
      | 1°   | 2.204 Nm | no finding |
      | 30°  | 30.61 Nm | fail       |
      | 90°  | 60.04 Nm | fail       |
