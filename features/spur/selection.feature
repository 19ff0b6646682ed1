Feature: Selecting a spur pair
  The estimate sorts out hopeless sizes. What it leaves is worth looking up, and stays incomplete until then.

  Background:
    Given the duty:
      | output torque | 44 Nm    |
      | input speed   | 750 rpm  |
      | output speed  | 375 rpm  |
      | shocks        | moderate |
    And the drive's family is spur

  Scenario: The maker's choice for the screening machine is among the candidates
    When parts are selected
    Then m3 z20/40 is a candidate
    And m2 z20/40 is rejected for SPUR-STRENGTH
    And the verdict is incomplete
    And each candidate gives the same findings when it is reviewed

  Scenario: A reading for one pinion leaves only the wheel to find
    Given the drive:
      | module         | 3     |
      | pinion teeth   | 20    |
      | diagram torque | 30 Nm |
    When parts are selected
    Then the candidates are, best first: m3 z20/40
    And the verdict is pass

  Scenario: A reading cannot stand for every size
    Given the drive's diagram torque is 30 Nm
    When parts are selected
    Then the design is refused with "State module, pinionTeeth"

  Scenario: One pair does not reach a ratio of 10
    Given the duty's output speed is 75 rpm
    When parts are selected
    Then nothing is offered
