Feature: One drive to order
  A selection leads with the drive that it recommends. The candidates are its appendix.
  For 30 Nm at 47 rpm, a motor of 1400 rpm needs a ratio of 30. uniGear rates the NMS30-30 under 30 Nm, and the NMS40-30 over it.

  Background:
    Given a list of duties to find drives for:
      | name     | outputTorque | outputSpeed | family    |
      | Conveyor | 30 Nm        | 47 rpm      | gearmotor |

  Rule: The recommendation comes first, with its reasons and what to order

    Scenario Outline: A conveyor
      When the report is written for <reader>
      Then the report contains, in this order:
        | Recommended: NMS40-30  |
        | It passes every check  |
        | Order list             |
        | NMS 40 HU - 30/1       |
        | Assumed                |

      Examples:
        | reader         |
        | a terminal     |
        | a pull request |

    Example: In a spreadsheet it is the first row
      When the report is written for a spreadsheet
      Then the spreadsheet's first row has:
        | part   | NMS40-30    |
        | advice | recommended |

  Rule: In a terminal the answer fits on one screen

    Scenario Outline: <torque> at <speed>, from any maker
      Given a list of duties to find drives for:
        | name  | outputTorque | outputSpeed |
        | Mixer | <torque>     | <speed>     |
      When the report is written for a terminal
      Then the report fits on a screen of 40 lines and 100 columns
      And the report contains "--verbose"

      Examples:
        | torque   | speed  |
        | 40 Nm    | 70 rpm |
        | 200 Nm   | 3 rpm  |
        | 20000 Nm | 70 rpm |

  Rule: The candidates stand in the same columns, and bigger copies of a sound one are folded away

    Example: The next sizes at the same ratio only get a mention
      When the report is written for a terminal with the working
      Then the report contains, in this order:
        | Candidates                                     |
        | Utilisation                                    |
        | Verdict                                        |
        | Only bigger copies of a sound drive: NMS50-30, |
        | Rejected                                       |

    Example: Whoever asks for a number of candidates sees them all
      When the report is written for a terminal with every candidate
      Then the report contains "NMS50-30"
      And the report does not contain "Only bigger copies"

  Rule: When nothing fits, the report says what came closest, and gives nothing to order

    Example: More torque than any worm set carries
      Given a list of duties to find drives for:
        | name    | outputTorque | outputSpeed | family   |
        | Crusher | 20000 Nm     | 70 rpm      | worm-set |
      When the report is written for a terminal
      Then the report opens with "FAIL Crusher"
      And the report contains, in this order:
        | No part suits this duty.           |
        | Closest: A                         |
        | It would hold with the load cut to |
      And the report does not contain "Order list"
