Feature: Selecting worm sets by ratio, in bronze and made to order

  Background:
    Given the duty:
      | output torque | 20 Nm  |
      | output speed  | 47 rpm |
    And the drive's family is worm-set

  Scenario: A ratio narrows the stock sets
    Given the drive's ratio is 30
    When all suitable parts are selected
    Then A40U30 is a candidate
    And A40U28 is not even listed as rejected

  Scenario: A stock geometry with a bronze wheel is rated by a standard
    Given the drive's wheel is cusn12
    When parts are selected
    Then the verdict is pass
    And each candidate gives the same findings when it is reviewed

  Scenario: A crossed helical wheel has no rating in bronze
    Given the duty:
      | output torque | 0.1 Nm     |
      | output speed  | not stated |
    And the drive:
      | part  | A35U3  |
      | wheel | cusn12 |
    When the design is reviewed
    Then WORM-TORQUE says "rate only true worm wheels"

  Scenario: The catalogue's rating holds for the stock wheel's own width
    Given the drive:
      | part       | A40U30 |
      | face width | 5 mm   |
    When the design is reviewed
    Then the design is refused with "Leave faceWidth out"

  Scenario: Beyond the stock sets, a geometry with a bronze wheel is proposed
    Given the duty's output torque is 600 Nm
    And the drive's made to order is yes
    When parts are selected
    Then a125 z1/30 is a candidate
    And the verdict is pass
    And each candidate gives the same findings when it is reviewed
