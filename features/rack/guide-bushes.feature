Feature: Guide bushes for round racks
  Their limits bind only a design that runs its rack in them.

  Background:
    Given the duty:
      | mechanism    | travelling-axis |
      | mass         | 100 kg          |
      | friction     | 0.1             |
      | linear speed | 0.5 m/s         |
    And the drive:
      | part         | 35 21 100 |
      | pinion teeth | 40        |
      | guide bushes | yes       |

  Rule: RACK-BUSH - A bush must fit the rack

    Scenario Outline: There are bushes for most round racks, and none for square ones
      Given the drive's part is <rack>
      When the design is reviewed
      Then RACK-BUSH gives <status>

      Examples:
        | rack      | status |
        | 35 21 100 | pass   |
        | 35 25 100 | fail   |
        | 37 08 100 | fail   |

    Scenario: A design without bushes is told which would fit, and may run faster
      Given the duty's linear speed is 2 m/s
      And the drive's guide bushes is not stated
      When the design is reviewed
      Then RACK-BUSH says "80 35 020 would fit"
      And the verdict is pass

  Rule: RACK-BUSH-SPEED - The rack may slide at up to 1 m/s

    Scenario Outline: Around the limit
      Given the duty's linear speed is <speed>
      When the design is reviewed
      Then RACK-BUSH-SPEED gives <status>

      Examples:
        | speed     | status |
        | 0.995 m/s | pass   |
        | 1 m/s     | pass   |
        | 1.005 m/s | fail   |

  Rule: RACK-BUSH-PRESSURE - A bush carries up to 45 N/mm²

    Scenario Outline: The separating force reaches 45 N/mm² on 20 mm × 25 mm at 2472.7 Nm
      Given the duty's peak torque is <torque>
      When the design is reviewed
      Then RACK-BUSH-PRESSURE gives <status>

      Examples:
        | torque  | status |
        | 2472 Nm | pass   |
        | 2473 Nm | fail   |

  Rule: RACK-BUSH-TEMPERATURE - The bushes work from −20 °C to 100 °C

    Scenario Outline: At both ends of the range
      Given the duty's ambient is <ambient>
      When the design is reviewed
      Then RACK-BUSH-TEMPERATURE gives <status>

      Examples:
        | ambient  | status |
        | -20.1 °C | fail   |
        | -20 °C   | pass   |
        | 100 °C   | pass   |
        | 100.1 °C | fail   |
