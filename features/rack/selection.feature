Feature: Selecting a rack and pinion

  Background:
    Given the duty:
      | mechanism         | lifting-axis |
      | mass              | 300 kg       |
      | linear speed      | 1.08 m/s     |
      | acceleration time | 0.27 s       |
      | brake             | yes          |
    And the drive's family is rack

  Scenario: 300 kg lifted at 1.08 m/s
    Module 3 with 25 teeth needs 4143 N · 75 mm / 2 = 155.4 Nm, and is permitted 235 Nm · 0.8 / 1.2 = 156.7 Nm.

    When parts are selected
    Then the best candidate is 35 31 100, hardened pinion with 25 teeth
    And the verdict is pass
    And 35 21 100 is rejected for RACK-TORQUE

  Scenario: Review accepts every candidate
    When all suitable parts are selected
    Then each candidate gives the same findings when it is reviewed

  Scenario Outline: The travel picks the length
    Given the duty's travel is <travel>
    When parts are selected
    Then the best candidate is <rack>

    Examples:
      | travel  | rack      |
      | 300 mm  | 35 31 050 |
      | 900 mm  | 35 31 100 |
      | 1500 mm | 35 31 200 |

  Scenario: A named rack gets its smallest pinion
    Given the drive's part is 35 40 050
    When parts are selected
    Then the best candidate is 35 40 050, hardened pinion with 20 teeth

  Scenario: A stated pinion is kept
    Given the drive's pinion is soft
    When parts are selected
    Then the best candidate is 35 40 100, soft pinion with 28 teeth

  Scenario: A load that no rack carries finds nothing, not even a pair with an unknown rating
    Given the duty's mass is 3000 kg
    When parts are selected
    Then nothing is offered

  Scenario: Series 37 has no load table, so it is offered only on request
    Given the drive's part is 37 08 100
    When parts are selected
    Then the best candidate is 37 08 100, hardened pinion with 20 teeth
    And the verdict is incomplete

  Scenario: A rating for one pair cannot stand for all
    Given the drive's table torque is 290 Nm
    When parts are selected
    Then the design is refused with "would pass every other too"
