Feature: The strength of a steel or cast spur pair
  The maker's diagrams are not in the text. Gearwise says which torque to look up, and a reading decides.

  Background:
    Given the duty:
      | output torque | 56 Nm   |
      | input speed   | 750 rpm |
    And the drive:
      | family       | spur |
      | module       | 3    |
      | pinion teeth | 20   |
      | wheel teeth  | 40   |

  Rule: SPUR-STRENGTH - The diagram must show the pinion's torque with its factors

    Scenario: ATLANTA's screening machine, with 22 Nm at the pinion
      Given the duty:
        | output torque | 44 Nm    |
        | shocks        | moderate |
      And the drive:
        | safety factor | 1   |
        | factor fn     | 0.9 |
      When the design is reviewed
      Then the values are:
        | required diagram torque | 17.7 Nm   |
        | peripheral speed        | 2.36 m/s  |
        | KU                      | 1.40      |
        | output speed            | 375.0 rpm |
      And the factor fn is shown beside the table's 1.0
      And the verdict is incomplete
      Given the drive's diagram torque is 17.7 Nm
      When the design is reviewed
      Then the verdict is pass

    Scenario Outline: 28 Nm · 1.5 / 1.4 asks the diagram for 30 Nm
      Given the drive's diagram torque is <reading>
      When the design is reviewed
      Then SPUR-STRENGTH gives <status>
      And the permissible torque comes to <permitted>

      Examples:
        | reading | status | permitted |
        | 30.3 Nm | pass   | 56.56 Nm  |
        | 30 Nm   | pass   | 56.00 Nm  |
        | 29.7 Nm | fail   | 55.44 Nm  |

    Scenario Outline: Without a reading, a pair that the standard does not pass may fail on the estimate of 49.7 Nm, and no waiver helps
      Given the duty's output torque is <torque>
      And SPUR-STRENGTH is waived because "it looks strong"
      When the design is reviewed
      Then SPUR-STRENGTH gives <status>
      And SPUR-STRENGTH says "49.7 Nm"

      Examples:
        | torque | status    |
        | 30 Nm  | unchecked |
        | 92 Nm  | unchecked |
        | 94 Nm  | fail      |

    Scenario Outline: The estimate follows the material, at an assumed width of ten modules
      Given the drive's material is <material>
      When the design is reviewed
      Then the estimated flank torque comes to <flank>
      And the estimated root torque comes to <root>
      And the face width is assumed to be 30 mm

      Examples:
        | material     | flank   | root    |
        | c45          | 69.6 Nm | 271 Nm  |
        | cast-iron    | 30.6 Nm | 67.8 Nm |
        | ground       | 531 Nm  | 624 Nm  |
        | c45-hardened | 531 Nm  | 624 Nm  |

    Scenario Outline: The speed factor comes from the next faster row
      Given the duty's input speed is <speed>
      And the drive's material is <material>
      When the design is reviewed
      Then the fn comes to <fn>

      Examples:
        | speed    | material     | fn   |
        | 159 rpm  | c45          | 0.70 |
        | 160 rpm  | c45          | 0.90 |
        | 159 rpm  | ground       | 0.85 |
        | 1400 rpm | c45-hardened | 1.50 |
        | 1400 rpm | ground       | 1.25 |
        | 5000 rpm | ground       | 1.50 |

  Rule: SPUR-READING - A reading that the estimate contradicts is doubted

    Scenario Outline: Half the width halves the estimate, but not the reading
      Given the drive:
        | diagram torque | 35 Nm   |
        | face width     | <width> |
      When the design is reviewed
      Then SPUR-STRENGTH gives pass
      And SPUR-READING gives <status>

      Examples:
        | width | status |
        | 30 mm | pass   |
        | 15 mm | warn   |

  Rule: SPUR-PEAK - A peak is covered up to the permissible torque times KA

    Scenario Outline: With moderate shocks, a reading of 45 Nm permits 67.2 Nm and covers 84 Nm
      Given the duty:
        | shocks      | moderate |
        | peak torque | <peak>   |
      And the drive's diagram torque is <reading>
      When the design is reviewed
      Then SPUR-PEAK gives <status>

      Examples:
        | reading    | peak  | status    |
        | 45 Nm      | 83 Nm | pass      |
        | 45 Nm      | 84 Nm | pass      |
        | 45 Nm      | 85 Nm | unchecked |

  Rule: SPUR-RATIO - The ratio factor is tabulated from 0.5 to 5

    Scenario Outline: It is interpolated within the table, and unknown outside
      Given the drive:
        | pinion teeth | <pinion> |
        | wheel teeth  | <wheel>  |
      And the drive's diagram torque is 100 Nm
      When the design is reviewed
      Then the KU comes to <KU>
      And SPUR-RATIO gives <status>

      Examples:
        | pinion | wheel | KU   | status    |
        | 121    | 60    | 0.80 | unchecked |
        | 120    | 60    | 0.80 | pass      |
        | 20     | 35    | 1.30 | pass      |
        | 20     | 70    | 1.70 | pass      |
        | 25     | 125   | 2.00 | pass      |
        | 25     | 126   | 2.00 | unchecked |

    Scenario: An own ratio factor reaches further, with a warning
      Given the drive:
        | wheel teeth | 120 |
        | factor KU   | 2   |
      And the drive's diagram torque is 100 Nm
      When the design is reviewed
      Then SPUR-RATIO gives warn

    Scenario: The standard needs no ratio factor
      Given the drive's wheel teeth is 120
      When the design is reviewed
      Then SPUR-RATIO gives note
      And the verdict is pass

  Rule: SPUR-SAFETY - General machine building takes a safety factor of about 1.5

    Scenario Outline: Less gets a note
      Given the drive's safety factor is <S>
      When the design is reviewed
      Then SPUR-SAFETY gives <status>

      Examples:
        | S    | status |
        | 1.49 | note   |
        | 1.5  | pass   |
        | 2    | pass   |
