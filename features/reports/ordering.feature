Feature: Ordering
  Each review ends in what to buy, and a list of designs in the sum of it.
  The catalogue's example is an A40U35 worm set that is permitted 28.0 Nm.

  Rule: A drive that does not hold is not to be ordered

    Example: An overloaded drive
      Given a drive list of flap actuators like the catalogue's example, but with:
        | outputTorque |
        | 30 Nm        |
      When the report is written for a terminal
      Then the report contains "Order list Do not order yet: this drive does not meet the duty."

  Rule: The sum covers the designs that hold, and says so

    Scenario Outline: Two sound flaps and an overloaded one
      Given a drive list of flap actuators like the catalogue's example, but with:
        | name   | outputTorque |
        | Left   | 25 Nm        |
        | Middle | 30 Nm        |
        | Right  | 25 Nm        |
      When the report is written for <reader>
      Then the report contains, in this order:
        | Order list of all designs   |
        | Summed over 2 of 3 designs. |
        | <line>                      |

      Examples:
        | reader         | line                                   |
        | a terminal     | 2 – Three-phase motor, 0.12 kW         |
        | a pull request | 2 \| – \| Three-phase motor, 0.12 kW |
