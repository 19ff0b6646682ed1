Feature: Drive lists from a spreadsheet
  A design office keeps one drive a row. The list is read as it was saved, with no cleaning up.

  Rule: A list reads the same however it was saved

    Scenario Outline: A German list with a title, units in its heads and decimal commas
      Given a drive list saved with <separators> in <encoding>:
        | Antriebe Halle 2 |                  |                  |       |        |        |
        |                  |                  |                  |       |        |        |
        | Bezeichnung      | Drehmoment [Ncm] | Antriebsdrehzahl | Stöße | Bremse | Teil   |
        | Rührwerk         | 1250,5           | 1.400            | stark | ja     | A40U35 |
      When the file is read
      Then the design is called "Rührwerk"
      And the output torque is read as 12.5 Nm
      And the input speed is read as 1400 rpm
      And the shocks are read as heavy
      And the brake is read as yes

      Examples:
        | separators | encoding     |
        | semicolons | Windows-1252 |
        | commas     | UTF-8        |
        | tabs       | UTF-16       |

  Rule: The list's own numbers decide what 1,400 means

    Scenario Outline: Another figure shows the decimal mark
      Given a drive list:
        | output torque | input speed | part   |
        | <torque>      | 1,400       | A40U35 |
      When the file is read
      Then the input speed is read as <speed>

      Examples:
        | torque | speed    |
        | 12.5   | 1400 rpm |
        | 12,5   | 1.4 rpm  |

    Scenario: Nothing shows it
      Given a drive list:
        | output torque | peak torque | part   |
        | 12            | 1,400       | A40U35 |
      When the file is read
      Then the only error is at "row 2, column B" and says "is ambiguous"

  Rule: The office's own columns are carried along, but a stated load is never ignored

    Scenario: A drawing number goes into the report
      Given a drive list:
        | Drawing | output torque | part   | extra: Weight [kg] |
        | Z-1041  | 12            | A40U35 | 3                  |
      When the file is read
      Then the design carries "Z-1041" under "Drawing"
      And the design carries "3" under "Weight [kg]"

    Scenario Outline: A head that was probably meant for a key stops the list
      Given a drive list:
        | output torque | part   | <head> |
        | 12            | A40U35 | 90     |
      When the file is read
      Then 0 designs can be judged
      And the only error is at "row 1, column C" and says "<cause>"

      Examples:
        | head                | cause                          |
        | peakTorqe           | is close to the key peakTorque |
        | Emergency stop [Nm] | has a unit but matches no key  |
        | Stall torque        | seems to state a load          |

  Rule: A bad row is reported with its place, and the others are still judged

    Scenario: An unknown part in the second of three drives
      Given a drive list:
        | name | output torque | part    |
        | Flap | 12            | A40U35  |
        | Feed | 12            | A50U25  |
        | Gate | 12            | A40U35  |
      When the file is read
      Then 2 designs can be judged
      And the only error is at "row 3, column C (part)" and says "The nearest in the catalogue is A50U23"

    Scenario: A German Excel export of 50 drives, with a power typed where a torque belongs
      Given the example drive list
      When the file is read
      Then 49 designs can be judged
      And the only error is at "row 31, column F" and says "measures a power"
