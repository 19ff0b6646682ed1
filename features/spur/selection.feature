Feature: Selecting a spur pair
  Each size is offered in the cheapest material and the narrowest width that pass.

  Background:
    Given the duty:
      | output torque | 44 Nm    |
      | input speed   | 750 rpm  |
      | output speed  | 375 rpm  |
      | shocks        | moderate |
    And the drive's family is spur

  Scenario: A pair passes with no diagram at hand
    When the example "spur-selection.yaml" is selected for
    Then m2 z20/40 is a candidate
    And m1 z20/40 is rejected for SPUR-STRENGTH
    And the verdict is pass
    And each candidate gives the same findings when it is reviewed

  Scenario: A small ratio at the usual motor speed gets a pair that passes
    Given the duty:
      | output torque | 40 Nm      |
      | input speed   | not stated |
      | output speed  | 450 rpm    |
    When parts are selected
    Then the verdict is pass

  Scenario: A failing pair is resized
    Given the drive:
      | module       | 1   |
      | pinion teeth | 20  |
      | wheel teeth  | 40  |
      | material     | c45 |
    When the design is reviewed with advice
    Then the verdict is fail
    And a fix says "soft C45"

  Scenario: A stated material is kept, and the maker's choice for the screening machine is among the candidates
    Given the drive's material is c45
    When all suitable parts are selected
    Then m3 z20/40 is a candidate
    And m1.5 z20/40 is rejected for SPUR-STRENGTH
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
