Feature: ATLANTA's worked example for a lifting axis
  The example uses a helical pair from another chapter and rounds its factors its own way, so the design states them.

  Background:
    Given the duty:
      | mechanism         | lifting-axis |
      | mass              | 300 kg       |
      | linear speed      | 1.08 m/s     |
      | acceleration time | 0.27 s       |
      | brake             | yes          |
    And the drive:
      | family         | rack    |
      | pitch diameter | 67.9 mm |
      | table torque   | 290 Nm  |
      | lubrication    | daily   |
      | factor KA      | 1.25    |

  Scenario: The published answers
    Given the drive's factor fn is 1.1
    When the design is reviewed
    Then the values are:
      | force              | 4143 N    |
      | required torque    | 140.7 Nm  |
      | permissible torque | 175.8 Nm  |
      | output speed       | 303.8 rpm |
    And the factor fn is shown beside the table's 1.2
    And the verdict is pass

  Scenario: The next faster row of fn is less favourable than the one that the example takes
    When the design is reviewed
    Then the fn comes to 1.2
    And the permissible torque comes to 161.1 Nm

  Scenario: A lifting axis needs a brake, because a rack does not lock
    Given the duty's brake is no
    When the design is reviewed
    Then the locking is free
    And HOLDING-BRAKE gives fail

  Scenario: A travelling axis overcomes friction, not weight
    Given the duty:
      | mechanism | travelling-axis |
      | friction  | 0.1             |
    When the design is reviewed
    Then the force comes to 1494.3 N
    And the required torque comes to 50.73 Nm

  Scenario: A stated peak counts where it is above the accelerating torque
    Given the duty's peak torque is 170 Nm
    When the design is reviewed
    Then the required torque comes to 170.0 Nm
    And RACK-TORQUE gives fail
