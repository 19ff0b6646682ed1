Feature: A spur pair with no diagram reading is rated after DIN 3990-11
  The standard is harsher than the maker, so it can pass a pair and never fails one.
  The figures here were calculated separately from the same formulas.

  Background:
    Given the duty:
      | output torque | 20 Nm   |
      | input speed   | 750 rpm |
    And the drive:
      | family       | spur |
      | module       | 3    |
      | pinion teeth | 20   |
      | wheel teeth  | 40   |

  Rule: SPUR-STRENGTH - A pair passes with a safety of 1 against pitting and of 1.4 at the root

    Scenario: The result names its method, and shows the factors, stresses and safeties
      Given the duty's output torque is 56 Nm
      When the design is reviewed
      Then the method reads "after DIN 3990-11"
      And the values are:
        | KV             | 1.111       |
        | contact stress | 370.8 N/mm² |
        | pitting safety | 0.726       |
        | root safety    | 3.423       |
      And SPUR-STRENGTH says "DIN 3990-11 permits only 29.5 Nm"
      And the remedy for SPUR-STRENGTH says "diagram on page H-17"

    Scenario Outline: Soft flanks decide
      Given the duty's output torque is <torque>
      When the design is reviewed
      Then SPUR-STRENGTH gives <status>
      And the verdict is <verdict>

      Examples:
        | torque   | status    | verdict    |
        | 29.53 Nm | pass      | pass       |
        | 29.55 Nm | unchecked | incomplete |

    Scenario: The finding names the safeties that are needed
      When the design is reviewed
      Then SPUR-STRENGTH says "where 1 and 1.4 are needed"

    Scenario Outline: What the pair carries follows how it is made
      Given the drive's <key> is <value>
      When the design is reviewed
      Then the permissible torque comes to <torque>

      Examples:
        | key            | value        | torque   |
        | material       | cast-iron    | 11.95 Nm |
        | material       | c45-hardened | 76.69 Nm |
        | material       | ground       | 443.5 Nm |
        | accuracy grade | 6            | 39.30 Nm |
        | accuracy grade | 10           | 18.26 Nm |
        | safety factor  | 3            | 14.77 Nm |
        | safety factor  | 1            | 29.54 Nm |
        | factor KA      | 2            | 14.77 Nm |
        | factor fn      | 2            | 14.77 Nm |
        | factor KU      | 0.7          | 14.77 Nm |

    Scenario Outline: A short life allows more, up to the static strength
      Given the duty's life is <life>
      When the design is reviewed
      Then the permissible torque comes to <torque>
      And the verdict is pass

      Examples:
        | life     | torque   |
        | 100000 h | 29.54 Nm |
        | 100 h    | 48.22 Nm |
        | 1 h      | 104.7 Nm |
        | 0.01 h   | 104.7 Nm |

    Scenario: Profile shifts move the shafts apart and flatten the flanks
      Given the drive:
        | profile shift       | 0.3 |
        | wheel profile shift | 0.2 |
      When the design is reviewed
      Then the centre distance comes to 91.42 mm
      And the pinion tip diameter comes to 67.8 mm
      And the permissible torque comes to 34.64 Nm

    Scenario: An overhung pinion tilts, and carries less
      Given the drive:
        | bearing span   | 120 mm   |
        | gear offset    | 40 mm    |
        | bearing layout | one-side |
      When the design is reviewed
      Then the shaft diameter is assumed to be 30 mm
      And the permissible torque comes to 15.15 Nm

    Scenario Outline: Teeth that are bent both ways have weaker roots
      Given the duty:
        | output torque | 200 Nm      |
        | reversing     | <reversing> |
      And the drive:
        | module       | 2      |
        | pinion teeth | 40     |
        | wheel teeth  | 80     |
        | material     | ground |
      When the design is reviewed
      Then the permissible torque comes to <torque>

      Examples:
        | reversing | torque |
        | no        | 510.6 Nm |
        | yes       | 317.8 Nm |

    Scenario Outline: The load factors drop at 100 N/mm, so a pair can miss its safeties below a load that it carries
      Given the duty's output torque is <torque>
      And the drive:
        | module   | 2      |
        | material | ground |
      When the design is reviewed
      Then SPUR-STRENGTH gives <status>
      And the permissible torque comes to <permitted>
      And the gap to comes to 80.0 Nm

      Examples:
        | torque | status    | permitted |
        | 76 Nm  | pass      | 76.81 Nm  |
        | 79 Nm  | unchecked | 76.81 Nm  |
        | 81 Nm  | pass      | 117.0 Nm  |

    Scenario: A diametral pitch of 8 is a module of 3.175
      Given the drive:
        | module          | not stated |
        | diametral pitch | 8          |
      When the design is reviewed
      Then the module comes to 3.175 mm
      And the centre distance comes to 95.25 mm

    Scenario: The size of the teeth is stated one way only
      Given the drive's diametral pitch is 8
      When the design is reviewed
      Then the design is refused with "module or diametralPitch, not both"

    Scenario: Shifts that leave no mesh are refused
      Given the drive:
        | profile shift       | -1 |
        | wheel profile shift | -1 |
      When the design is reviewed
      Then the design is refused with "the teeth do not mesh"

    Scenario Outline: Outside the standard's range nothing passes, and no waiver helps
      Given the duty:
        | output torque | 1 Nm    |
        | input speed   | <speed> |
      And the drive:
        | material            | ground   |
        | module              | <module> |
        | pinion teeth        | <z1>     |
        | wheel teeth         | <z2>     |
        | profile shift       | <x1>     |
        | wheel profile shift | <x2>     |
        | accuracy grade      | <grade>  |
      And SPUR-STRENGTH is waived because "the load is tiny"
      When the design is reviewed
      Then SPUR-STRENGTH gives <status>
      And SPUR-STRENGTH says "<words>"

      Examples:
        | speed    | module | z1  | z2  | x1    | x2  | grade | status    | words              |
        | 2700 rpm | 1      | 100 | 100 | 0     | 0   | 7     | pass      | is permitted       |
        | 2702 rpm | 1      | 100 | 100 | 0     | 0   | 7     | unchecked | From 10 on         |
        | 100 rpm  | 3      | 20  | 40  | 0     | 0   | 5     | unchecked | covers 6 to 12.    |
        | 100 rpm  | 3      | 20  | 40  | 0     | 0   | 6     | pass      | is permitted       |
        | 100 rpm  | 3      | 20  | 40  | 0     | 0   | 12    | pass      | is permitted       |
        | 100 rpm  | 3      | 20  | 40  | 0     | 0   | 13    | unchecked | covers 6 to 12.    |
        | 100 rpm  | 1      | 160 | 170 | 0     | 0   | 7     | pass      | is permitted       |
        | 100 rpm  | 1      | 150 | 200 | 0     | 0   | 7     | unchecked | covers 1.2 to 1.9. |
        | 100 rpm  | 3      | 8   | 8   | 0.4   | 0.4 | 7     | unchecked | covers 1.2 to 1.9. |
        | 100 rpm  | 3      | 30  | 60  | -0.8  | 0.8 | 7     | pass      | is permitted       |
        | 100 rpm  | 3      | 30  | 60  | -0.9  | 0.8 | 7     | unchecked | holds from 1.      |
        | 100 rpm  | 10     | 20  | 40  | 0     | 0   | 7     | pass      | is permitted       |
        | 100 rpm  | 10.05  | 20  | 40  | 0     | 0   | 7     | unchecked | hold up to 10 mm   |
        | 100 rpm  | 3      | 14  | 40  | 0     | 0   | 7     | pass      | is permitted       |
        | 100 rpm  | 3      | 13  | 40  | 0     | 0   | 7     | unchecked | Under 14 that      |
        | 100 rpm  | 3      | 12  | 40  | 0.2   | 0   | 7     | pass      | is permitted       |
        | 100 rpm  | 3      | 14  | 40  | 0.68  | 0   | 7     | pass      | is permitted       |
        | 100 rpm  | 3      | 14  | 40  | 0.7   | 0   | 7     | unchecked | and need 0.2.      |
        | 100 rpm  | 3      | 20  | 20  | 0.8   | 0.3 | 7     | pass      | is permitted       |
        | 100 rpm  | 3      | 20  | 20  | 0.82  | 0.3 | 7     | unchecked | and need 0.1.      |
        | 100 rpm  | 3      | 4   | 40  | 0     | 0   | 7     | unchecked | no figure          |

    Scenario Outline: A cycle that brakes as hard as it drives bends them both ways too
      Given the duty's output torque is not stated
      And the cycle:
        | output torque | output speed | time |
        | 200 Nm        | 375 rpm      | 3 s  |
        | <second>      | 375 rpm      | 3 s  |
      And the drive:
        | module       | 2      |
        | pinion teeth | 40     |
        | wheel teeth  | 80     |
        | material     | ground |
      When the design is reviewed
      Then the permissible torque comes to <torque>

      Examples:
        | second  | torque   |
        | 200 Nm  | 510.6 Nm |
        | -200 Nm | 317.8 Nm |

    Example: So does a mass that circles
      101.94 kg at 200 mm give 200 Nm, which turn against the drive for half of each turn. The ramp adds next to nothing.

      Given the duty:
        | output torque     | not stated |
        | mechanism         | lever      |
        | mass              | 101.94 kg  |
        | radius            | 200 mm     |
        | acceleration time | 3600 s     |
        | own bearings      | yes        |
      And the drive:
        | module       | 2      |
        | pinion teeth | 40     |
        | wheel teeth  | 80     |
        | material     | ground |
      When the design is reviewed
      Then the permissible torque comes to 317.8 Nm

  Rule: SPUR-PEAK - Without a reading, the standard rates a peak for as often as it comes

    Scenario Outline: A rare peak meets the static strength; one at 360 starts an hour tires the flanks
      Given the duty:
        | peak torque     | <peak>   |
        | starts per hour | <starts> |
      When the design is reviewed
      Then SPUR-PEAK gives <status>

      Examples:
        | starts | peak     | status    |
        | 5      | 104.6 Nm | pass      |
        | 5      | 104.7 Nm | unchecked |
        | 360    | 64.4 Nm  | pass      |
        | 360    | 64.6 Nm  | unchecked |

    Scenario: A cycle's mean does not hide a heavy tenth of its turns
      Given the duty's output torque is not stated
      And the cycle:
        | output torque | output speed | time |
        | 60 Nm         | 375 rpm      | 10 s |
        | 10 Nm         | 375 rpm      | 90 s |
      When the design is reviewed
      Then SPUR-STRENGTH gives pass
      And SPUR-PEAK gives unchecked
      And the bearable peak comes to 38.56 Nm

    Scenario: Teeth that the standard cannot rate leave a peak open
      Given the duty's peak torque is 30 Nm
      And the drive's pinion teeth is 4
      When the design is reviewed
      Then SPUR-PEAK says "cannot be judged"

  Rule: SERVICE-LIFE - The diagram names no hours, so the standard must confirm a life

    Scenario Outline: The reading decides the strength either way
      Given the duty:
        | output torque | <torque> |
        | life          | 20000 h  |
      And the drive's diagram torque is 30 Nm
      When the design is reviewed
      Then SPUR-STRENGTH gives pass
      And the method reads "the maker's rating"
      And SERVICE-LIFE gives <status>

      Examples:
        | torque   | status    |
        | 29.53 Nm | pass      |
        | 29.55 Nm | unchecked |

    Scenario: Outside its range the standard confirms no life
      Given the duty's life is 20000 h
      And the drive:
        | diagram torque | 30 Nm |
        | accuracy grade | 5     |
      When the design is reviewed
      Then SERVICE-LIFE gives unchecked

  Rule: SPUR-BEARINGS - A stated load rating must reach the one that the life asks for
    20 Nm puts 333.3 N on the pitch circle and 354.7 N between the teeth, and two thirds of that on bearing I.
    The pinion turns 135 million times, and the wheel half as often.

    Background:
      Given the drive:
        | bearing span | 120 mm |
        | gear offset  | 40 mm  |

    Scenario Outline: Ball bearings need 236.5 N times the cube root of the millions
      Given the drive:
        | input bearing rating  | <input>  |
        | output bearing rating | <output> |
      When the design is reviewed
      Then the values are:
        | tangential force       | 333.3 N |
        | separating force       | 121.3 N |
        | input required rating  | 1213 N  |
        | output required rating | 963 N   |
      And SPUR-BEARINGS gives <status>

      Examples:
        | input      | output     | status     |
        | 1214 N     | 963 N      | pass       |
        | 1212 N     | 5000 N     | fail       |
        | 5000 N     | 962 N      | fail       |
        | not stated | not stated | no finding |

    Scenario: A pull of 100 N, half a span outside, adds 150 N to an output bearing
      Given the duty's radial load is 100 N
      When the design is reviewed
      Then the output bearing load comes to 386.5 N
      And the load overhang is assumed to be 60 mm

    Scenario: A rating needs the span
      Given the drive:
        | bearing span         | not stated |
        | gear offset          | not stated |
        | input bearing rating | 5000 N     |
      When the design is reviewed
      Then the design is refused with "cannot be judged without bearingSpan"

    Example: The turns on the ramps count
      2.0372 kg·m² to 375 rpm in a second add 80 Nm, for a tenth of the turns: ∛(0.9 × 20³ + 0.1 × 100³) = 47.5 Nm.

      Given the duty:
        | inertia           | 2.0372 kg·m² |
        | acceleration time | 1 s          |
        | starts per hour   | 360          |
      When the design is reviewed
      Then the input required rating comes to 2881 N

    Example: The rating is never less than the load at the peak
      Given the duty's peak torque is 200 Nm
      When the design is reviewed
      Then the input required rating comes to 2365 N
