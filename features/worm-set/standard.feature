Feature: A worm pair that no maker rates is rated after DIN 3996 or AGMA 6034
  The pair is that of the standard's first example. The figures were calculated separately from the same formulas.

  Background:
    Given the duty:
      | output torque | 500 Nm   |
      | input speed   | 1500 rpm |
      | life          | 25000 h  |
    And the drive:
      | family              | worm-set   |
      | centre distance     | 100 mm     |
      | starts              | 2          |
      | teeth               | 41         |
      | axial module        | 4 mm       |
      | worm pitch diameter | 36 mm      |
      | wheel               | cusn12ni   |
      | base oil            | polyglycol |
      | fan                 | yes        |

  Rule: WORM-TORQUE - From 50 mm, a bronze or iron wheel in oil must have its safeties after DIN 3996

    Scenario: The result names its method, and shows each safety
      When the design is reviewed
      Then the method reads "after DIN 3996"
      And the values are:
        | efficiency         | 0.8505      |
        | power loss         | 673.5 W     |
        | contact stress     | 364.5 N/mm² |
        | pitting safety     | 1.215       |
        | wear safety        | 1.371       |
        | root safety        | 2.661       |
        | deflection safety  | 3.086       |
        | permissible torque | 586.5 Nm    |
      And WORM-TORQUE says "where 1, 1.1, 1.1 and 1 are needed"
      And WORM-WHEEL says "made to order"
      And the verdict is pass

    Scenario Outline: Wear passes from a safety of 1.1, and fails under 1
      Given the duty's output torque is <torque>
      When the design is reviewed
      Then WORM-TORQUE gives <status>

      Examples:
        | torque   | status |
        | 586.4 Nm | pass   |
        | 586.5 Nm | warn   |
        | 626.7 Nm | warn   |
        | 626.8 Nm | fail   |

    Scenario Outline: The oil, the cooling and the metal all bear on the wear
      Given the drive's <key> is <value>
      When the design is reviewed
      Then the wear safety comes to <safety>

      Examples:
        | key       | value      | safety |
        | fan       | no         | 1.110  |
        | base oil  | mineral    | 0.114  |
        | base oil  | not stated | 0.727  |
        | viscosity | 460        | 1.964  |
        | wheel     | cusn12     | 1.019  |

    Scenario Outline: Starts wear the flanks, shocks press them, and reversing tires the roots
      Given the duty's <key> is <value>
      When the design is reviewed
      Then the <name> safety comes to <safety>

      Examples:
        | key             | value    | name    | safety |
        | starts per hour | 60       | wear    | 0.776  |
        | shocks          | moderate | pitting | 1.087  |
        | reversing       | yes      | root    | 1.863  |

    Scenario: However short the life, the roots must hold
      Given the duty's life is 10 h
      And the drive:
        | face width          | 20 mm |
        | housing temperature | 60 °C |
      When the design is reviewed
      Then the permissible torque comes to 1048.9 Nm

    Scenario: A long worm shaft bends
      Given the drive's bearing span is 250 mm
      When the design is reviewed
      Then the permissible torque comes to 333.3 Nm
      And WORM-TORQUE gives fail

    Scenario: A wheel wider than the worm can use carries no more
      Given the drive's face width is 100 mm
      When the design is reviewed
      Then the face width comes to 33.0 mm

    Scenario: A stated rating decides before the standard
      Given the drive's catalog torque is 520 Nm
      When the design is reviewed
      Then the method reads "the maker's rating"
      And WORM-TORQUE gives fail

    Scenario Outline: Outside the standard's range nothing passes, and no waiver helps
      The flanks slide at 1.931 mm/s for each rpm.

      Given the duty:
        | output torque | 5 Nm    |
        | input speed   | <speed> |
        | life          | 100 h   |
      And the drive:
        | wheel           | <wheel> |
        | base oil        | <oil>   |
        | centre distance | <a>     |
      And WORM-TORQUE is waived because "the load is tiny"
      When the design is reviewed
      Then WORM-TORQUE gives <status>

      Examples:
        | speed     | wheel   | oil        | a      | status    |
        | 12940 rpm | cusn12  | polyglycol | 100 mm | pass      |
        | 12955 rpm | cusn12  | polyglycol | 100 mm | unchecked |
        | 51.9 rpm  | cusn12  | polyglycol | 100 mm | pass      |
        | 51.7 rpm  | cusn12  | polyglycol | 100 mm | unchecked |
        | 258 rpm   | gjs-400 | polyglycol | 100 mm | pass      |
        | 260 rpm   | gjs-400 | polyglycol | 100 mm | unchecked |
        | 260 rpm   | gjl-250 | polyglycol | 100 mm | unchecked |
        | 258 rpm   | cual10  | pao        | 100 mm | pass      |
        | 260 rpm   | cual10  | pao        | 100 mm | unchecked |
        | 258 rpm   | cual10  | polyglycol | 100 mm | unchecked |
        | 1500 rpm  | cusn12  | polyglycol | 110 mm | unchecked |

    Scenario Outline: A wheel needs enough teeth to share the load
      Given the duty's output torque is 5 Nm
      And the drive:
        | teeth               | <teeth> |
        | axial module        | 8 mm    |
        | worm pitch diameter | 68 mm   |
      When the design is reviewed
      Then WORM-TORQUE says "<words>"

      Examples:
        | teeth | words               |
        | 17    | is within           |
        | 16    | trusted from 17 on. |

    Scenario: Cold air earns the oil film no credit
      Given the duty's ambient is -20 °C
      When the design is reviewed
      Then the wear safety comes to 1.371

    Scenario: A pair too slow for the wear fit still fails on its roots
      Given the duty:
        | output torque | 3000 Nm |
        | input speed   | 20 rpm  |
      When the design is reviewed
      Then WORM-TORQUE gives fail

    Scenario Outline: Brass, phenolic or grease with no rating is unchecked
      Given the drive:
        | wheel     | <wheel>     |
        | lubricant | <lubricant> |
        | base oil  | not stated  |
      When the design is reviewed
      Then WORM-TORQUE says "nothing rates it"
      And the permissible torque comes to nothing known

      Examples:
        | wheel    | lubricant        |
        | brass    | synthetic-oil    |
        | phenolic | synthetic-oil    |
        | cusn12   | synthetic-grease |

    Scenario: With no rating at all, the geometry, the forces and the locking are still judged
      Given the duty:
        | output torque | 5 Nm    |
        | input speed   | 100 rpm |
        | self locking  | static  |
      And the drive:
        | centre distance     | 47.25 mm   |
        | starts              | 1          |
        | teeth               | 30         |
        | axial module        | 2.5 mm     |
        | worm pitch diameter | 19.5 mm    |
        | wheel               | not stated |
      When the design is reviewed
      Then the lead angle comes to 7.306°
      And the wheel force comes to 133.3 N
      And SELF-LOCKING gives fail
      And WORM-TORQUE gives unchecked

    Scenario Outline: What contradicts the set is refused
      Given the drive's <key> is <value>
      When the design is reviewed
      Then the design is refused with "<words>"

      Examples:
        | key         | value       | words                           |
        | module      | 4 mm        | module or axialModule, not both |
        | ratio       | 30          | whose teeth give 20.5           |
        | lubricant   | mineral-oil | baseOil contradicts lubricant   |
        | gear offset | 50 mm       | needs a greater bearingSpan     |

  Rule: WORM-TORQUE - Under 50 mm, a bronze wheel must carry its force after AGMA 6034
    With 30 teeth of module 2 on a worm of 20 mm, at 1500 rpm and 13.27 mm wide: Cs is 760.5, Cm 0.8236, Cv 0.4682
    and e 0.7201. The flanks allow 1355 N, which is 29.28 Nm, and the roots 165 N/mm² · 6.252 · 13.27 · 0.125 = 1711 N.

    Background:
      Given the duty's output torque is 10 Nm
      And the drive:
        | centre distance     | 40 mm |
        | starts              | 1     |
        | teeth               | 30    |
        | axial module        | 2 mm  |
        | worm pitch diameter | 20 mm |

    Scenario Outline: AGMA errs low, so it fails nothing
      Given the duty's output torque is <torque>
      When the design is reviewed
      Then the method reads "after AGMA 6034"
      And the allowable force comes to 1355 N
      And the bearable peak comes to 36.95 Nm
      And WORM-TORQUE gives <status>

      Examples:
        | torque  | status    |
        | 29.2 Nm | pass      |
        | 29.3 Nm | unchecked |
        | 100 Nm  | unchecked |

    Scenario Outline: Outside its range nothing passes
      Given the duty:
        | output torque | 1 Nm   |
        | life          | <life> |
      And the drive:
        | starts | <starts> |
        | wheel  | <wheel>  |
      When the design is reviewed
      Then WORM-TORQUE gives <status>
      And WORM-TORQUE says "<words>"

      Examples:
        | life    | starts | wheel   | status    | words                |
        | 25000 h | 9      | cusn12  | pass      | under 50 mm          |
        | 25001 h | 1      | cusn12  | unchecked | rates for 25000 h    |
        | 3000 h  | 10     | cusn12  | unchecked | covers those over 3. |
        | 3000 h  | 1      | gjl-250 | unchecked | nothing rates it     |

  Rule: WORM-BREAKING - A standard covers a peak up to the roots' and the flanks' short-time strength

    Scenario Outline: The worn roots have a safety of 2.661 at 500 Nm, and need 1.1
      Given the duty's peak torque is <peak>
      And the drive's breaking torque is <breaking>
      When the design is reviewed
      Then WORM-BREAKING gives <status>

      Examples:
        | peak    | breaking   | status    |
        | 1209 Nm | not stated | pass      |
        | 1210 Nm | not stated | unchecked |
        | 1210 Nm | 2000 Nm    | pass      |
        | 1000 Nm | 900 Nm     | fail      |

  Rule: WORM-SUMP - The oil must stay under its limit, with a safety of 1.1

    Scenario: The standard's first example reaches its published 73.2 °C
      Given the duty:
        | output torque | not stated |
        | output power  | 4.5 kW     |
      When the design is reviewed
      Then the housing temperature comes to 73.2 °C
      And HOUSING-TEMPERATURE gives no finding

    Scenario Outline: Each base oil has its limit
      Given the drive:
        | base oil            | <oil>      |
        | housing temperature | <measured> |
      When the design is reviewed
      Then WORM-SUMP gives <status>

      Examples:
        | oil        | measured | status |
        | polyglycol | 100 °C   | pass   |
        | polyglycol | 100.1 °C | warn   |
        | polyglycol | 110 °C   | warn   |
        | polyglycol | 110.1 °C | fail   |
        | pao        | 100 °C   | warn   |
        | pao        | 100.1 °C | fail   |
        | mineral    | 90 °C    | warn   |
        | mineral    | 90.1 °C  | fail   |

    Scenario Outline: Outside the range of the standard's fit, a heat balance with a housing's area stands in
      Given the duty:
        | output torque | 1 Nm    |
        | input speed   | <speed> |
      And the drive:
        | centre distance     | <a>      |
        | worm pitch diameter | <worm>   |
        | axial module        | <module> |
        | starts              | <starts> |
        | teeth               | <teeth>  |
      When the design is reviewed
      Then the housing area comes to <area>

      Examples:
        | a     | worm | module | starts | teeth | speed | area          |
        | 63    | 26   | 2.5    | 1      | 40    | 60    | nothing known |
        | 62.9  | 26   | 2.5    | 1      | 40    | 60    | 0.13 m²       |
        | 63    | 26   | 2.5    | 1      | 40    | 59.9  | 0.13 m²       |
        | 400   | 160  | 16     | 4      | 40    | 3000  | nothing known |
        | 400.1 | 160  | 16     | 4      | 40    | 3000  | 3.0 m²        |
        | 400   | 160  | 16     | 4      | 40    | 3001  | 3.0 m²        |
        | 400   | 164  | 4      | 4      | 161   | 100   | 3.0 m²        |
        | 400   | 164  | 4      | 16     | 159   | 100   | 3.0 m²        |

    Scenario Outline: A housing of typical size only warns, until even a large one would not do
      Given the duty's output torque is <torque>
      And the drive:
        | centre distance     | 50 mm      |
        | axial module        | 2 mm       |
        | worm pitch diameter | 18 mm      |
        | fan                 | not stated |
        | housing area        | <area>     |
      When the design is reviewed
      Then WORM-SUMP gives <status>

      Examples:
        | torque | area       | status    |
        | 10 Nm  | not stated | pass      |
        | 100 Nm | not stated | warn      |
        | 300 Nm | not stated | unchecked |
        | 100 Nm | 0.088 m²   | fail      |

    Scenario Outline: A short heavy segment does not cool a set that is too hot without it
      Given the duty:
        | output torque | not stated |
        | input speed   | 1400 rpm   |
        | ambient       | 50 °C      |
      And the cycle:
        | output torque | output speed | time |
        | 100 Nm        | 68.3 rpm     | 60 s |
        | <second>      | 68.3 rpm     | 1 s  |
      And the drive:
        | base oil | mineral    |
        | fan      | not stated |
      When the design is reviewed
      Then WORM-SUMP gives fail

      Examples:
        | second  |
        | 100 Nm  |
        | 1000 Nm |

    Scenario Outline: A stated efficiency that is low heats the oil
      At 55 %, 3.83 kW out lose 3.13 kW: some five times what the standard expects.

      Given the drive's efficiency is <efficiency>
      When the design is reviewed
      Then WORM-SUMP gives <status>

      Examples:
        | efficiency | status |
        | not stated | pass   |
        | 0.55       | fail   |

  Rule: WORM-BEARINGS - A stated load rating must reach the one that the life asks for
    The wheel's 6098 N is the worm's thrust; the worm's force is 1513 N, and 2286 N pushes the two apart.
    The worm turns 2250 million times, and the wheel 109.8 million.

    Scenario Outline: Each shaft's harder-loaded bearing decides
      Given the drive:
        | bearing span          | 150 mm   |
        | wheel bearing span    | 100 mm   |
        | wheel offset          | 40 mm    |
        | input bearing rating  | <input>  |
        | output bearing rating | <output> |
      When the design is reviewed
      Then the values are:
        | worm force            | 1513 N |
        | separating force      | 2286 N |
        | worm bearing force 1  | 2022 N |
        | wheel bearing force 1 | 4496 N |
        | wheel bearing force 2 | 3255 N |
      And WORM-BEARINGS gives <status>

      Examples:
        | input  | output  | status |
        | 199 kN | 28.8 kN | pass   |
        | 198 kN | 28.8 kN | fail   |
        | 199 kN | 28.6 kN | fail   |

  Rule: WORM-CUSTOM - A set that is made to order must lie within the maker's range

    Scenario Outline: From 17 to 125 mm
      Given the drive:
        | made to order   | yes |
        | centre distance | <a> |
      When the design is reviewed
      Then WORM-CUSTOM gives <status>

      Examples:
        | a      | status |
        | 125 mm | note   |
        | 126 mm | warn   |
