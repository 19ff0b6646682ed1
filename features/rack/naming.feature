Feature: Naming a rack and its pinion

  Background:
    Given the duty:
      | output torque | 20 Nm   |
      | output speed  | 100 rpm |

  Scenario: A pinion's order code stands for that pinion on the rack of its pitch
    Given the duty's travel is 400 mm
    And the drive's part is 24 73 425
    When the design is reviewed
    Then the order code reads "37 08 050"
    And the pinion code reads "24 73 425"
    And the pitch diameter comes to 79.6 mm
    And the shrink disc torque comes to 630 Nm

  Scenario: A pitch diameter that is module · teeth finds its rating
    Given the drive:
      | part           | 35 21 100 |
      | pitch diameter | 64 mm     |
    When the design is reviewed
    Then the table torque comes to 92.8 Nm

  Scenario: A rack from no catalogue needs its rating
    Given the drive:
      | family         | rack  |
      | pitch diameter | 64 mm |
    When the design is reviewed
    Then the verdict is incomplete

  Scenario Outline: A stage that cannot be calculated is refused
    Given the drive:
      | part   | <part>  |
      | family | rack    |
      | <key>  | <value> |
    When the design is reviewed
    Then the design is refused with "<words>"

    Examples:
      | part       | key          | value     | words                        |
      | 35 21 100  | pinion       | hardened  | A rack needs its pinion      |
      | not stated | pinion teeth | 20        | Name the rack as part        |
      | 80 35 020  | pinion teeth | 20        | is not a rack                |
      | 35 21 100  | module       | 3         | module contradicts 35 21 100 |
      | 35 21 100  | pinion part  | 24 71 425 | does not mesh                |
      | 37 08 100  | pinion part  | 24 71 426 | The nearest is 24 71 425     |
      | 24 71 425  | pinion teeth | 20        | pinionTeeth contradicts      |
      | 24 71 425  | pinion       | soft      | pinion contradicts           |
      | 24 71 425  | pinion part  | 24 73 425 | pinionPart contradicts       |
      | 24 71 425  | shrink disc  | 80 80 045 | The nearest is 80 80 044     |
