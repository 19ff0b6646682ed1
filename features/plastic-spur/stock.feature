Feature: Plastic spur gears of series 22

  Background:
    Given the duty:
      | output torque | 3 Nm    |
      | input speed   | 300 rpm |
    And the drive:
      | part        | 22 15 020 |
      | wheel teeth | 40        |

  Scenario: An order code gives the pinion's size
    When the design is reviewed
    Then the centre distance comes to 45.0 mm
    And the locking is free

  Scenario Outline: What contradicts the order code is refused
    Given the drive's <key> is <value>
    When the design is reviewed
    Then the design is refused with "<words>"

    Examples:
      | key          | value      | words                             |
      | module       | 2          | module contradicts 22 15 020      |
      | pinion teeth | 21         | pinionTeeth contradicts 22 15 020 |
      | metal pinion | yes        | cannot be a series 22 part        |
      | wheel teeth  | not stated | needs wheelTeeth                  |

  Scenario: A selection offers stock pairs, and only the two smallest modules reach a ratio of 3
    Given the duty's output speed is 100 rpm
    And the drive:
      | part        | not stated   |
      | wheel teeth | not stated   |
      | family      | plastic-spur |
    When all suitable parts are selected
    Then the best candidate is 22 15 015
    And 22 10 020 is a candidate
    And 22 20 015 is not even listed as rejected
    And the verdict is warn
    And each candidate gives the same findings when it is reviewed

  Scenario: Readings cannot stand for every wheel
    Given the duty's output speed is 100 rpm
    And the drive:
      | wheel teeth    | not stated |
      | rolling torque | 5 Nm       |
    When parts are selected
    Then the design is refused with "State wheelTeeth"

  Rule: POM-STOCK - A gear outside series 22 has to be made

    Scenario: Both gears are in stock
      When the design is reviewed
      Then POM-STOCK gives pass
      And the wheel code reads "22 15 040"

    Scenario: No wheel has 41 teeth
      Given the drive's wheel teeth is 41
      When the design is reviewed
      Then POM-STOCK gives note
      And POM-STOCK says "41 teeth"

    Scenario: A metal wheel need not be in series 22
      Given the drive:
        | wheel teeth | 41    |
        | mate        | metal |
      When the design is reviewed
      Then POM-STOCK gives pass
      And the report lists "the metal gear" as not checked

  Rule: POM-TEETH - A gear needs at least 12 teeth

    Scenario Outline: Around the limit
      Given the drive's wheel teeth is <teeth>
      When the design is reviewed
      Then POM-TEETH gives <status>

      Examples:
        | teeth | status |
        | 13    | pass   |
        | 12    | pass   |
        | 11    | fail   |

  Rule: POM-MOUNTING - Plastic gears need parallel shafts and a gentle chuck

    Scenario: The note gives the centre distance
      When the design is reviewed
      Then POM-MOUNTING gives note
      And POM-MOUNTING says "45 mm apart"

  Rule: POM-BEARINGS - A stated load rating must reach the one that the life asks for

    Scenario Outline: 53.2 N between the teeth, half of it on each bearing, for 27 million turns
      Given the duty:
        | output torque | 2 Nm     |
        | input speed   | 1000 rpm |
        | life          | 450 h    |
      And the drive:
        | part                 | not stated   |
        | family               | plastic-spur |
        | module               | 2            |
        | pinion teeth         | 20           |
        | wheel teeth          | 40           |
        | bearing span         | 80 mm        |
        | gear offset          | 40 mm        |
        | input bearing rating | <rating>     |
      When the design is reviewed
      Then POM-BEARINGS gives <status>

      Examples:
        | rating | status |
        | 79.9 N | pass   |
        | 79.7 N | fail   |
