Feature: Reading a review
  An engineer takes a review in at a glance, and can still check every line of it.
  The catalogue's example is an A40U35 worm set that is permitted 28.0 Nm.

  Rule: The verdict comes first, and then what decides it

    Example: An overloaded drive
      Given a drive list of flap actuators like the catalogue's example, but with:
        | outputTorque |
        | 30 Nm        |
      When the report is written for a terminal
      Then the report opens with "FAIL Flap Framo Morat worm set: A40U35"
      And the report contains, in this order:
        | WORM-TORQUE                       |
        | Checks                            |
        | 107 %                             |
        | Remedy:                           |
        | Fixes, each run through the rules |
        | No check fails up to 28.0 Nm      |
        | Assumed                           |
        | Not checked                       |

    Example: A drive that passes names its least margin
      Given a drive list of flap actuators like the catalogue's example, but with:
        | outputTorque |
        | 25 Nm        |
      When the report is written for a terminal
      Then the report opens with "PASS Flap"
      And the report contains "at 89 % of its limit"

  Rule: The key figures are always shown, and the working on request

    Background:
      Given a drive list of flap actuators like the catalogue's example, but with:
        | outputTorque |
        | 25 Nm        |

    Example: The catalogue's three torques
      When the report is written for a terminal
      Then the report contains "65.6 Nm"
      And the report contains "28.0 Nm"
      And the report contains "139.5 Nm"
      And the report does not contain "65.6 / (1.5 · 1.2 · 1.3)"

    Example: Each formula with its numbers
      When the report is written for a terminal with the working
      Then the report contains "65.6 / (1.5 · 1.2 · 1.3) = 28.0 Nm"

    Example: In German
      When the report is written for a terminal in German
      Then the report opens with "BESTANDEN Flap"
      And the report contains "28,0 Nm"

    Example: In imperial units
      When the report is written for a terminal in imperial units
      Then the report contains "248.2 lbf·in"
      And the report does not contain " Nm"

  Rule: Whatever departs from the maker's method is in plain view

    Example: The engineer's own factor stands beside the table's
      Given a drive list of flap actuators like the catalogue's example, but with:
        | factors.f1 |
        | 1.1        |
      When the report is written for a terminal
      Then the report contains "1.1, your own value (the table gives 1.5)"

    Example: A waived check stays in the report, with the reason
      Given a drive list of flap actuators like the catalogue's example, but with:
        | housingTemperature | waivers                                 |
        | 85 °C              | HOUSING-TEMPERATURE: Forced air cooling |
      When the report is written for a terminal
      Then the report opens with "WARN Flap"
      And the report contains "85 °C"
      And the report contains "Waived: Forced air cooling"

  Rule: A list of drives ends with a summary

    Example: One bad row does not hide the others
      Given a drive list of flap actuators like the catalogue's example, but with:
        | name  | outputTorque |
        | North | 20 Nm        |
        | South | 30 Nm        |
        | West  | much         |
      When the report is written for a terminal
      Then the report ends with "INVALID West FAIL South (WORM-TORQUE) 3 designs: 1 invalid, 1 fail, 1 pass."

  Rule: A brief report has the summary, and only the designs that need attention

    Example: One of two drives is overloaded
      Given a drive list of flap actuators like the catalogue's example, but with:
        | name  | outputTorque |
        | Sound | 25 Nm        |
        | Heavy | 30 Nm        |
      When the report is written for a terminal in brief
      Then the report opens with "FAIL Heavy"
      And the report contains "Fixes, each run through the rules"
      And the report ends with "2 designs: 1 fail, 1 pass."
      And the report does not contain "Sound"
      And the report does not contain "Key figures"
