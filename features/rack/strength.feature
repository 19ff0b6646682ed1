Feature: The strength of a rack and pinion
  The torque at the pinion must stay within the load table, divided by the factors for shocks, safety and life.

  Background:
    Given the duty:
      | output torque | 30 Nm   |
      | output speed  | 400 rpm |
    And the drive:
      | part         | 35 40 100 |
      | pinion teeth | 17        |

  Rule: RACK-TORQUE - The teeth must carry the torque

    Scenario Outline: A round rack carries 80 % of the printed 60 Nm, and the safety factor is 1.2
      Given the duty's output torque is <torque>
      When the design is reviewed
      Then the table torque comes to 48.0 Nm
      And the permissible torque comes to 40.0 Nm
      And RACK-TORQUE gives <status>

      Examples:
        | torque  | status |
        | 39.9 Nm | pass   |
        | 40 Nm   | pass   |
        | 40.1 Nm | fail   |

    Scenario: Left open, the pinion is the weakest that the rack is rated with
      When the design is reviewed
      Then the pinion is assumed to be soft
      And the order code reads "35 40 100"
      And the pinion code reads "series 21 40, 17 teeth"
      And the verdict is pass

    Scenario Outline: Each pairing has its column, and only round racks are derated
      Given the drive:
        | part         | <rack>   |
        | pinion       | <pinion> |
        | pinion teeth | <teeth>  |
      When the design is reviewed
      Then the table torque comes to <table>

      Examples:
        | rack      | pinion   | teeth | table    |
        | 35 20 100 | soft     | 25    | 21.6 Nm  |
        | 35 20 100 | hardened | 25    | 38.4 Nm  |
        | 36 92 100 | hardened | 25    | 38.4 Nm  |
        | 35 21 100 | hardened | 25    | 54.4 Nm  |
        | 26 20 100 | plastic  | 25    | 3.0 Nm   |
        | 35 15 100 | soft     | 25    | 8.0 Nm   |
        | 26 25 100 | plastic  | 25    | 6.0 Nm   |
        | 35 30 100 | hardened | 20    | 73.6 Nm  |
        | 35 40 100 | soft     | 20    | 92.0 Nm  |
        | 35 50 100 | hardened | 12    | 120.0 Nm |

    Scenario: A stated table torque is used as it is
      Given the drive's table torque is 90 Nm
      When the design is reviewed
      Then the permissible torque comes to 75.0 Nm

    Scenario Outline: Shocks at either end raise the load factor
      Given the duty:
        | driver shocks | <driver> |
        | shocks        | <driven> |
      When the design is reviewed
      Then the KA comes to <KA>

      Examples:
        | driver   | driven   | KA   |
        | none     | none     | 1.00 |
        | none     | heavy    | 1.75 |
        | light    | moderate | 1.50 |
        | moderate | heavy    | 2.25 |

    Scenario Outline: The life factor comes from the next faster row
      Given the duty:
        | output torque | not stated      |
        | output speed  | not stated      |
        | mechanism     | travelling-axis |
        | mass          | 10 kg           |
        | friction      | 0.1             |
        | linear speed  | <speed>         |
      And the drive:
        | lubrication      | <lubrication> |
        | bearing distance | <widths>      |
      When the design is reviewed
      Then the fn comes to <fn>
      And RACK-TORQUE gives <status>

      Examples:
        | speed    | lubrication | widths | fn   | status    |
        | 0.5 m/s  | continuous  | 1      | 0.85 | pass      |
        | 0.51 m/s | continuous  | 1      | 0.95 | pass      |
        | 1.5 m/s  | daily       | 1      | 1.20 | pass      |
        | 3 m/s    | continuous  | 2      | 1.40 | pass      |
        | 3 m/s    | daily       | 2      | 1.90 | pass      |
        | 0.5 m/s  | monthly     | 1      | 10.0 | pass      |
        | 4.99 m/s | continuous  | 1      | 1.25 | pass      |
        | 5 m/s    | continuous  | 1      | 1.25 | pass      |
        | 5.01 m/s | continuous  | 1      | 1.25 | unchecked |

    Scenario: Over 5 m/s a pair still fails on the last row of the table
      Given the duty:
        | output torque | 33 Nm    |
        | output speed  | 1500 rpm |
      When the design is reviewed
      Then RACK-TORQUE says "cannot be above 32 Nm"
      And the verdict is fail

    Scenario: Over 5 m/s only an own life factor makes the finding waivable
      Given the duty:
        | output torque | 20 Nm    |
        | output speed  | 1500 rpm |
      And RACK-TORQUE is waived because "confirmed by the maker"
      When the design is reviewed
      Then RACK-TORQUE gives unchecked
      Given the drive's factor fn is 1.5
      When the design is reviewed
      Then RACK-TORQUE gives waived

    Scenario Outline: A pitch diameter is not a torque, so a displaced rating stays unknown above the next smaller pinion's
      Given the duty's output torque is <torque>
      And the drive:
        | part         | <rack>   |
        | pinion       | <pinion> |
        | pinion teeth | <teeth>  |
      When the design is reviewed
      Then RACK-TORQUE says "lost in the scan"
      And the permissible torque comes to nothing known
      And the report shows the correction "displaced a torque"
      And the verdict is incomplete

      Examples:
        | rack      | pinion   | teeth | torque |
        | 35 30 100 | soft     | 20    | 30 Nm  |
        | 35 30 100 | soft     | 22    | 30 Nm  |
        | 36 94 100 | soft     | 25    | 30 Nm  |
        | 35 40 100 | soft     | 15    | 30 Nm  |
        | 35 41 100 | hardened | 20    | 205 Nm |
        | 35 41 100 | hardened | 22    | 205 Nm |
        | 35 41 100 | hardened | 25    | 205 Nm |
        | 35 50 100 | soft     | 12    | 30 Nm  |
        | 35 50 100 | soft     | 15    | 45 Nm  |
        | 35 50 100 | soft     | 18    | 90 Nm  |

    Scenario Outline: A soft pinion cannot carry more than the hardened one, which is permitted 61.3 Nm
      Given the duty's output torque is <torque>
      And the drive:
        | part         | 35 30 100 |
        | pinion teeth | 20        |
      And RACK-TORQUE is waived because "it has always worked"
      When the design is reviewed
      Then the verdict is <verdict>

      Examples:
        | torque  | verdict    |
        | 61.3 Nm | incomplete |
        | 61.4 Nm | fail       |

    Scenario Outline: A pair that no table lists is never given a neighbour's rating
      Given the duty's output torque is 0.5 Nm
      And the drive:
        | part           | <rack>     |
        | pinion         | <pinion>   |
        | pinion teeth   | <teeth>    |
        | pitch diameter | <diameter> |
      When the design is reviewed
      Then RACK-TORQUE says "no load table lists"
      And the verdict is incomplete

      Examples:
        | rack      | pinion   | teeth | diameter   |
        | 35 20 100 | soft     | 27    | not stated |
        | 35 21 100 | soft     | 25    | not stated |
        | 35 20 100 | plastic  | 25    | not stated |
        | 26 20 100 | hardened | 25    | not stated |
        | 35 21 100 | hardened | 32    | 67.9 mm    |

  Rule: RACK-SAFETY - The safety factor should be at least 1.1

    Scenario Outline: The maker's range starts at 1.1
      Given the drive's safety factor is <SB>
      When the design is reviewed
      Then RACK-SAFETY gives <status>

      Examples:
        | SB   | status |
        | 1.09 | warn   |
        | 1.1  | pass   |
        | 1.6  | pass   |

  Rule: RACK-LUBRICATION - The ratings presume grease at least once a day

    Scenario Outline: Less greasing gets a stronger word
      Given the drive's lubrication is <lubrication>
      When the design is reviewed
      Then RACK-LUBRICATION gives <status>

      Examples:
        | lubrication | status |
        | continuous  | pass   |
        | daily       | note   |
        | monthly     | warn   |

    Scenario: Greasing more often mends a pair that monthly greasing fails
      Given the drive's lubrication is monthly
      When the design is reviewed with advice
      Then the verdict is fail
      And a fix says "continuous"

  Rule: RACK-DUTY - The ratings presume pauses

    Scenario Outline: An axis that never rests gets a note
      Given the duty's duty cycle is <share>
      When the design is reviewed
      Then RACK-DUTY gives <status>

      Examples:
        | share  | status |
        | 99.5 % | pass   |
        | 100 %  | note   |
