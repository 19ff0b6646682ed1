Feature: Results as a spreadsheet
  An office sorts and filters its results where it keeps its drives.

  Rule: Each design has one row, in the order of the list, with the office's own columns

    Example: A list with a drawing number and a bad row
      Given a drive list of flap actuators like the catalogue's example, but with:
        | name  | outputTorque | Drawing |
        | North | 20 Nm        | D-101   |
        | South | 30 Nm        | D-102   |
        | West  | much         |         |
      When the report is written for a spreadsheet
      Then the spreadsheet's rows are:
        | name  | verdict | part   | outputTorque [Nm] | findings          | Drawing |
        | North | pass    | A40U35 | 20                |                   | D-101   |
        | South | fail    | A40U35 | 30                | WORM-TORQUE: fail | D-102   |
        | West  | invalid |        |                   |                   |         |

    Example: A duty that nothing suits keeps its row
      Given a list of duties to find drives for:
        | name    | outputTorque | outputSpeed | family   |
        | Crusher | 20000 Nm     | 70 rpm      | worm-set |
      When the report is written for a spreadsheet
      Then the spreadsheet's rows are:
        | name    | verdict | rank | part |
        | Crusher | fail    |      |      |

  Rule: The sheet opens right in the reader's own Excel

    Example: In German
      Given a drive list of flap actuators like the catalogue's example, but with:
        | name       | outputTorque |
        | Klappe Süd | 20.5 Nm      |
      When the report is written for a spreadsheet in German
      Then the spreadsheet is marked as Unicode, so that Excel shows its umlauts
      And the report contains "Klappe Süd;bestanden;A40U35;"
      And the spreadsheet's rows are:
        | Abtriebsmoment [Nm] |
        | 20,5                |

    Example: In imperial units
      Given a drive list of flap actuators like the catalogue's example, but with:
        | outputTorque |
        | 220 lbf·in   |
      When the report is written for a spreadsheet in imperial units
      Then the spreadsheet's rows are:
        | outputTorque [lbf·in] |
        | 220                   |

  Rule: A name is never run as a formula

    Example: A name in the style of an equipment code
      Given a drive list of flap actuators like the catalogue's example, but with:
        | name      |
        | =A1+B2-M3 |
      When the report is written for a spreadsheet
      Then the spreadsheet's rows are:
        | name       |
        | '=A1+B2-M3 |
