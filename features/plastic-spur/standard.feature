Feature: A POM pair that lacks a diagram reading is rated after VDI 2736
  The guideline can pass a pair and never fails one. The figures were calculated separately from the same formulas.

  Background:
    Given the duty:
      | output torque | 4 Nm    |
      | input speed   | 500 rpm |
      | life          | 1000 h  |
      | ambient       | 30 °C   |
    And the drive:
      | family       | plastic-spur |
      | module       | 2            |
      | pinion teeth | 20           |
      | wheel teeth  | 40           |
      | face width   | 20 mm        |
      | mate         | metal        |
      | metal pinion | yes          |
      | lubricant    | grease       |

  Rule: POM-STRENGTH - Roots and tips must hold, and so must flanks that run dry

    Scenario: A POM wheel that runs dry on a ground pinion
      Given the drive:
        | lubricant | dry |
        | roughness | 1.5 |
      When the design is reviewed
      Then the method reads "after VDI 2736"
      And the values are:
        | root temperature  | 32.25 °C  |
        | flank temperature | 45.73 °C  |
        | root safety       | 9.989     |
        | deflection safety | 9.842     |
        | flank wear        | 0.0745 mm |
        | wear safety       | 2.686     |
      And the verdict is pass

    Scenario Outline: Dry flanks may wear a tenth of a module, and only smooth steel has a figure for it
      Given the duty's output torque is <torque>
      And the drive:
        | lubricant | dry         |
        | roughness | <roughness> |
      When the design is reviewed
      Then POM-STRENGTH gives <status>

      Examples:
        | torque   | roughness | status    |
        | 10.74 Nm | 1.5       | pass      |
        | 10.75 Nm | 1.5       | unchecked |
        | 10.75 Nm | 0.45      | pass      |
        | 1 Nm     | 1.6       | unchecked |

    Scenario Outline: The wear of dry POM on POM is unknown without the maker's rolling strength
      Given the duty's output torque is 1 Nm
      And the drive:
        | lubricant      | dry        |
        | mate           | plastic    |
        | metal pinion   | not stated |
        | rolling torque | <reading>  |
      When the design is reviewed
      Then POM-STRENGTH gives <status>

      Examples:
        | reading    | status    |
        | not stated | unchecked |
        | 5 Nm       | pass      |
        | 0.5 Nm     | fail      |

    Scenario: A lubricant mends a dry pair
      Given the drive's lubricant is dry
      When the design is reviewed with advice
      Then a fix says "Lubricant"

    Scenario Outline: The roots need a safety of 2, or of 1.6 where they rest for four minutes in ten
      Given the duty:
        | output torque   | <torque> |
        | duty cycle      | <share>  |
        | starts per hour | 30       |
      When the design is reviewed
      Then POM-STRENGTH gives <status>

      Examples:
        | share  | torque   | status    |
        | 100 %  | 19.73 Nm | pass      |
        | 100 %  | 19.74 Nm | unchecked |
        | 60 %   | 24.72 Nm | pass      |
        | 60 %   | 24.73 Nm | unchecked |
        | 60.5 % | 19.85 Nm | pass      |
        | 60.5 % | 19.87 Nm | unchecked |

    Scenario Outline: In a slow, short-lived pair the tips give way first
      Given the duty:
        | output torque | <torque> |
        | input speed   | 20 rpm   |
        | life          | 10 h     |
      And the drive:
        | mate         | plastic    |
        | metal pinion | not stated |
      When the design is reviewed
      Then POM-STRENGTH gives <status>

      Examples:
        | torque   | status    |
        | 19.11 Nm | pass      |
        | 19.13 Nm | unchecked |

    Scenario Outline: Reversing, and an engineer's higher safety, count on the roots
      Given the duty's reversing is <reversing>
      And the drive's safety factor is <S>
      When the design is reviewed
      Then the root stress comes to <stress>

      Examples:
        | reversing | S   | stress      |
        | no        | 1.2 | 7.63 N/mm²  |
        | yes       | 1.2 | 10.68 N/mm² |
        | no        | 2.4 | 15.25 N/mm² |

    Scenario Outline: Outside the guideline's range nothing passes, and no waiver helps
      Given the duty's life is <life>
      And the drive's face width is <width>
      And the duty's output torque is 0.01 Nm
      And POM-STRENGTH is waived because "the load is tiny"
      When the design is reviewed
      Then POM-STRENGTH gives <status>

      Examples:
        | life   | width   | status    |
        | 6666 h | 20 mm   | pass      |
        | 6667 h | 20 mm   | unchecked |
        | 1000 h | 24 mm   | pass      |
        | 1000 h | 24.1 mm | unchecked |

    Scenario: Teeth that the guideline cannot rate leave everything open
      Given the duty:
        | output torque | 0.001 Nm |
        | peak torque   | 0.002 Nm |
      And the drive's wheel teeth is 2
      When the design is reviewed
      Then POM-STRENGTH says "the strength is unknown without"
      And POM-TEMPERATURE gives unchecked
      And POM-PEAK gives unchecked

  Rule: POM-TEMPERATURE - Without the maker's thermal value, the guideline's flanks may reach 100 °C

    Scenario Outline: POM on POM at 1500 rpm
      Given the duty:
        | output torque | <torque> |
        | input speed   | 1500 rpm |
      And the drive:
        | mate         | plastic    |
        | metal pinion | not stated |
      When the design is reviewed
      Then POM-TEMPERATURE gives <status>

      Examples:
        | torque   | status    |
        | 10.51 Nm | pass      |
        | 10.53 Nm | unchecked |

    Scenario: Oil needs a housing, which holds the heat in
      Given the drive:
        | lubricant    | oil     |
        | housing area | 0.01 m² |
      When the design is reviewed
      Then the flank temperature comes to 42.81 °C

    Scenario Outline: Half an hour of a load heats the teeth as a whole day of it does
      Given the duty:
        | output torque | not stated |
        | input speed   | 1500 rpm   |
      And the cycle:
        | output torque | output speed | time    |
        | <torque>      | 750 rpm      | 30 min  |
        | 1 Nm          | 750 rpm      | 450 min |
      And the drive:
        | mate         | plastic    |
        | metal pinion | not stated |
      When the design is reviewed
      Then POM-TEMPERATURE gives <status>

      Examples:
        | torque   | status    |
        | 10.51 Nm | pass      |
        | 10.53 Nm | unchecked |

  Rule: POM-PEAK - The guideline rates a peak for as often as it comes

    Scenario Outline: A rare peak meets the strength for 100,000 cycles
      Given the duty's peak torque is <peak>
      When the design is reviewed
      Then POM-PEAK gives <status>

      Examples:
        | peak     | status    |
        | 33.36 Nm | pass      |
        | 33.37 Nm | unchecked |

  Rule: POM-WIDTH - An assumed face width must be confirmed

    Scenario: Eight modules are assumed
      Given the drive's face width is not stated
      When the design is reviewed
      Then the face width is assumed to be 16 mm
      And POM-WIDTH gives warn
      And the verdict is warn

    Scenario: A stated width needs no warning
      When the design is reviewed
      Then POM-WIDTH gives no finding
