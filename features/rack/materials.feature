Feature: Racks in heat and wet, and pinions from stock

  Background:
    Given the duty:
      | output torque | 1 Nm    |
      | output speed  | 100 rpm |
    And the drive:
      | part         | 26 20 100 |
      | pinion teeth | 25        |

  Rule: RACK-PLASTIC-TEMPERATURE - The plastic ratings are unknown above 40 °C

    Scenario Outline: Only plastic minds warm air
      Given the duty's ambient is <ambient>
      And the drive's part is <rack>
      When the design is reviewed
      Then RACK-PLASTIC-TEMPERATURE gives <status>

      Examples:
        | rack      | ambient | status     |
        | 26 20 100 | 39.9 °C | pass       |
        | 26 20 100 | 40 °C   | pass       |
        | 26 20 100 | 40.1 °C | unchecked  |
        | 35 20 100 | 80 °C   | no finding |

    Example: No rule judges steel teeth by the ambient, and the report says so
      Given the drive:
        | part         | 35 21 100 |
        | pinion teeth | 40        |
      And the duty's ambient is 150 °C
      When the design is reviewed
      Then the report lists "at the stated ambient" as not checked

  Rule: RACK-CORROSION - Only series 36 is stainless, and no steel pinion is

    Scenario Outline: Damp air and weather
      Given the duty's environment is <environment>
      And the drive's part is <rack>
      When the design is reviewed
      Then RACK-CORROSION gives <status>

      Examples:
        | rack      | environment | status     |
        | 36 92 100 | damp        | warn       |
        | 36 92 100 | outdoor     | warn       |
        | 35 20 100 | outdoor     | warn       |
        | 36 92 100 | food        | warn       |
        | 35 20 100 | normal      | no finding |

  Rule: RACK-PINION-STOCK - A rated plastic pinion need not be a stock part

    Scenario: Series 22 has 25 teeth in module 2
      When the design is reviewed
      Then RACK-PINION-STOCK says "22 20 025"
      And the verdict is pass

    Scenario: Series 22 lacks 28 teeth, and no order code is made up
      Given the drive's pinion teeth is 28
      When the design is reviewed
      Then RACK-PINION-STOCK gives warn
      And the pinion code reads "no such stock pinion"
