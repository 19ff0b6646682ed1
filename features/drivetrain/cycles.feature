Feature: Duty cycles
  A cycle wears the gears as its equivalent torque does, and can break them with its peak.

  Background:
    Given the drive's part is A40U28

  Example: A start, a run and a pause
    The equivalent torque is √((40² × 100 + 20² × 300) / 400).

    Given the cycle:
      | output torque | output speed | time |
      | 40 Nm         | 50 rpm       | 2 s  |
      | 20 Nm         | 50 rpm       | 6 s  |
      | 0 Nm          | 0 rpm        | 12 s |
    When the design is reviewed
    Then the load's equivalent torque comes to 26.46 Nm
    And the load's duty cycle comes to 40.0 %
    And the load's starts per hour comes to 180.0
    And the f2 comes to 1.20
    And the f3 comes to 1.00
    And WORM-BREAKING says "40 Nm"
    And DRIVE-SPEED gives pass

  Example: A torque that is held at rest is a peak, but wears nothing
    Given the cycle:
      | output torque | output speed | time |
      | 20 Nm         | 50 rpm       | 30 s |
      | 130 Nm        | 0 rpm        | 30 s |
    When the design is reviewed
    Then the load's equivalent torque comes to 20.00 Nm
    And WORM-BREAKING gives fail

  Example: Each change of direction is a start
    Given the cycle:
      | output torque | output speed | time |
      | 20 Nm         | 50 rpm       | 30 s |
      | -20 Nm        | -50 rpm      | 30 s |
    When the design is reviewed
    Then the load's starts per hour comes to 120.0
    And WORM-MOUNTING says "because it reverses"

  Rule: CYCLE-SPEED - A cycle that runs well above its mean speed warns

    Scenario Outline: Two equal times, with a mean of 50 rpm and a tolerance of 10 %
      Given the cycle:
        | output torque | output speed | time |
        | 20 Nm         | <slow>       | 10 s |
        | 20 Nm         | <fast>       | 10 s |
      When the design is reviewed
      Then the load's output speed comes to 50.0 rpm
      And CYCLE-SPEED gives <result>

      Examples:
        | slow     | fast     | result |
        | 45.1 rpm | 54.9 rpm | pass   |
        | 45 rpm   | 55 rpm   | pass   |
        | 44.9 rpm | 55.1 rpm | warn   |

    Scenario Outline: A short burst at more than twice the mean of 50 rpm may be beyond a speed limit
      Given the cycle:
        | output torque | output speed | time |
        | 20 Nm         | <slow>       | 20 s |
        | 20 Nm         | <fast>       | 10 s |
      When the design is reviewed
      Then the load's output speed comes to 50.0 rpm
      And CYCLE-SPEED gives <result>

      Examples:
        | slow     | fast      | result    |
        | 25 rpm   | 100 rpm   | warn      |
        | 24.9 rpm | 100.2 rpm | unchecked |
