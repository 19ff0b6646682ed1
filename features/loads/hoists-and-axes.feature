Feature: Rope falls and inclined axes

  Example: Four falls quarter the torque and the hook's speed, and their losses fall on the rope
    400 × 9.81 / 4 = 981 N, or 1090 N through the sheaves; on a drum of 200 mm that is 109 Nm.
    The drum turns at 60 × 0.045 × 4 / (π × 0.2) = 17.19 rpm, and feels 400 × 0.025² kg·m².

    Given the duty:
      | mechanism            | hoist     |
      | mass                 | 400 kg    |
      | falls                | 4         |
      | diameter             | 200 mm    |
      | linear speed         | 0.045 m/s |
      | mechanism efficiency | 0.9       |
    And the drive's part is A80U80
    When the design is reviewed
    Then the output torque comes to 109.0 Nm
    And the load's shaft load comes to 1090 N
    And the load's output speed comes to 17.19 rpm
    And the load's inertia comes to 0.2500 kg·m²

  Scenario Outline: An inclined axis stays on its drive once the slope beats its friction
    100 kg on a pinion of 100 mm take 49.05 × (sin θ + 0.1 × cos θ) Nm. Friction holds them up to 5.7°.

    Given the duty:
      | mechanism    | travelling-axis |
      | mass         | 100 kg          |
      | friction     | 0.1             |
      | incline      | <incline>       |
      | diameter     | 100 mm          |
      | linear speed | 0.18 m/s        |
      | brake        | no              |
    And the drive:
      | family | roller-chain |
      | ratio  | 40           |
    When the design is reviewed
    Then the output torque comes to <torque>
    And HOLDING-BRAKE gives <holding>

    Examples:
      | incline | torque   | holding    |
      | 5°      | 9.161 Nm | no finding |
      | 6°      | 10.01 Nm | fail       |
      | 30°     | 28.77 Nm | fail       |

  Example: A lifting axis laid level has only its acceleration to be sized by
    At 17.5 rpm the pinion moves at 0.09163 m/s, which 80 kg reach in 0.5 s with 14.66 N.

    Given the duty:
      | mechanism    | lifting-axis |
      | mass         | 80 kg        |
      | incline      | 0            |
      | diameter     | 100 mm       |
      | linear speed | 0.09 m/s     |
    And the drive's part is A80U80
    When the design is reviewed
    Then the output torque comes to 0.733 Nm
