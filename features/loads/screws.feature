Feature: Screws at any incline
  A screw lifts only as much of its mass as its incline says, and accelerates all of it.

  Example: A level ball screw accelerates its mass, and does not lift it
    80 kg on a lead of 40 mm are 80 × (0.04 / 2π)² = 0.003242 kg·m². 1500 rpm in 0.15 s take 3.395 Nm of that,
    and the guides 0.015 Nm; the screw is taken to be 90 % efficient.

    Given the duty:
      | mechanism         | ball-screw |
      | mass              | 80 kg      |
      | incline           | 0          |
      | lead              | 40 mm      |
      | diameter          | 20 mm      |
      | guide friction    | 0.003      |
      | linear speed      | 1 m/s      |
      | acceleration time | 0.15 s     |
      | input speed       | 3000 rpm   |
      | own bearings      | yes        |
    And the drive:
      | family         | belt  |
      | ratio          | 2     |
      | pitch diameter | 30 mm |
    When the design is reviewed
    Then the load's inertia comes to 0.003242 kg·m²
    And the load's output torque comes to 0.01665 Nm
    And the load's accelerating torque comes to 3.789 Nm
    And HOLDING-BRAKE gives no finding
    And the verdict is pass

  Example: An upright ball screw runs, starts, holds, stops and jams
    Running: 4905 N × 0.01 m / (2π × 0.9) = 8.674 Nm. At rest it gives 0.81 of that back, and 0.6675 Nm at the motor.
    The steel screw has π × 7850 × 0.032⁴ / 32 = 0.000808 kg·m², and the mass 0.001267.
    Starting: (5.048 − 0.913) / (0.001 + 0.00002305 / 0.95) = 4037 rad/s², so 8.674 + 0.002305 × 403.7 Nm.
    Stopping: (4 − 0.6675) / 0.0010197 = 3268 rad/s², so 7.026 + 0.002075 × 326.8 Nm.
    Jamming: 2.5 × 2.524 × 10 × 0.95 Nm, which push with 4905 × 59.94 / 8.674 N.

    Given the duty:
      | mechanism | ball-screw |
      | mass      | 500 kg     |
      | lead      | 10 mm      |
      | diameter  | 32 mm      |
      | travel    | 1000 mm    |
    And the motor:
      | power                  | 0.37 kW     |
      | inertia                | 0.001 kg·m² |
      | starting torque ratio  | 2           |
      | breakdown torque ratio | 2.5         |
      | brake torque           | 4 Nm        |
    And the drive:
      | family | belt |
      | ratio  | 10   |
    When the design is reviewed
    Then the load's screw inertia comes to 0.000808 kg·m²
    And the load's back driving torque comes to 7.026 Nm
    And in the hold case the motor torque comes to 0.6675 Nm
    And the values are:
      | output torque  | 8.674 Nm |
      | start peak     | 9.60 Nm  |
      | stop peak      | 7.70 Nm  |
      | jam peak       | 59.94 Nm |
      | jam axial load | 33.9 kN  |

  Example: An inclined lead screw lifts half its mass, and only its thread holds that
    200 × 9.81 × (sin 30° + 0.1 × cos 30°) = 1151 N, and 1151 × 0.015 × (4 + 7.54) / (94.25 − 0.32) = 2.121 Nm.

    Given the duty:
      | mechanism      | lead-screw |
      | mass           | 200 kg     |
      | incline        | 30°        |
      | guide friction | 0.1        |
      | diameter       | 32 mm      |
      | pitch          | 4 mm       |
      | friction       | 0.08       |
    And the drive's part is NMS50-10
    When the design is reviewed
    Then the load's force comes to 1151 N
    And the output torque comes to 2.121 Nm
    And HOLDING-BRAKE gives warn

  Scenario Outline: A force stays on a screw that is said to rise
    Given the duty:
      | mechanism | ball-screw |
      | force     | 5000 N     |
      | lead      | 10 mm      |
      | incline   | <incline>  |
      | brake     | no         |
    And the drive:
      | family | belt |
      | ratio  | 10   |
    When the design is reviewed
    Then HOLDING-BRAKE gives <result>

    Examples:
      | incline | result     |
      | 90°     | fail       |
      | 0°      | no finding |

  Example: With no friction at all, the thrust is that of the acceleration
    140 rpm on a lead of 10 mm are 0.02333 m/s, which 80 kg reach in 0.1 s with 18.67 N.

    Given the duty:
      | mechanism         | ball-screw |
      | mass              | 80 kg      |
      | incline           | 0          |
      | guide friction    | 0          |
      | lead              | 10 mm      |
      | acceleration time | 0.1 s      |
    And the drive's part is NMS50-10
    When the design is reviewed
    Then the axial load comes to 18.67 N
