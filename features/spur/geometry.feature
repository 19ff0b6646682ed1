Feature: The geometry of a spur pair, and the forces on its bearings

  Background:
    Given the duty:
      | output torque | 44 Nm   |
      | input speed   | 100 rpm |
    And the drive:
      | family       | spur |
      | module       | 3    |
      | pinion teeth | 20   |
      | wheel teeth  | 40   |

  Scenario: The dimensions follow from the module and the teeth
    When the design is reviewed
    Then the values are:
      | pitch diameter      | 60.0 mm  |
      | output diameter     | 120.0 mm |
      | pinion tip diameter | 66.0 mm  |
      | wheel tip diameter  | 126.0 mm |
      | centre distance     | 90.0 mm  |
      | tooth force         | 780.4 N  |
    And the locking is free
    And the report lists "Bearing forces" as not checked

  Scenario Outline: The bearings, 120 mm apart, share the 780.4 N of a gear 40 mm from the first
    Given the drive:
      | bearing layout | <layout> |
      | bearing span   | 120 mm   |
      | gear offset    | 40 mm    |
    When the design is reviewed
    Then the bearing force 1 comes to <first>
    And the bearing force 2 comes to 260.1 N

    Examples:
      | layout     | first    |
      | both-sides | 520.3 N  |
      | one-side   | 1040.5 N |

  Scenario Outline: A pair that cannot be calculated is refused
    Given the drive:
      | bearing span | 120 mm |
      | gear offset  | 40 mm  |
    And the drive's <key> is <value>
    When the design is reviewed
    Then the design is refused with "<words>"

    Examples:
      | key         | value      | words                                |
      | wheel teeth | not stated | needs wheelTeeth                     |
      | gear offset | not stated | need both bearingSpan and gearOffset |
      | gear offset | 121 mm     | not between its bearings             |

  Rule: SPUR-TEETH - A gear needs at least 12 teeth

    Scenario Outline: Whichever gear is the smaller
      Given the drive:
        | pinion teeth | <pinion> |
        | wheel teeth  | <wheel>  |
      When the design is reviewed
      Then SPUR-TEETH gives <status>
      And SPUR-TEETH says "needs at least 12."

      Examples:
        | pinion | wheel | status |
        | 13     | 40    | pass   |
        | 12     | 40    | pass   |
        | 11     | 40    | fail   |
        | 20     | 11    | fail   |

  Rule: SPUR-MODULE - The maker stocks modules 1 to 10

    Scenario Outline: Another module gets a note
      Given the drive's module is <module>
      When the design is reviewed
      Then SPUR-MODULE gives <status>

      Examples:
        | module | status |
        | 0.995  | note   |
        | 1      | pass   |
        | 10     | pass   |
        | 10.05  | note   |

  Rule: SPUR-BACKLASH - The guide value must be within the backlash allowed

    Scenario Outline: Where two bands of modules meet, the greater value counts
      Given the duty's max backlash is <allowed>
      And the drive's module is <module>
      When the design is reviewed
      Then the backlash comes to <backlash>
      And SPUR-BACKLASH gives <status>

      Examples:
        | module | backlash      | allowed | status    |
        | 1.5    | 0.1 mm        | 0.15 mm | pass      |
        | 2      | 0.2 mm        | 0.15 mm | fail      |
        | 3      | 0.2 mm        | 0.2 mm  | pass      |
        | 3      | 0.2 mm        | 0.19 mm | fail      |
        | 8      | 0.3 mm        | 0.3 mm  | pass      |
        | 10     | nothing known | 1 mm    | unchecked |

  Rule: SPUR-MOUNTING - The shafts must be parallel and at the centre distance

    Scenario Outline: Ground gears have a tolerance of their own
      Given the drive's material is <material>
      When the design is reviewed
      Then SPUR-MOUNTING gives note
      And SPUR-MOUNTING says "<words>"

      Examples:
        | material | words                        |
        | c45      | 90 mm apart: within ±0.02 mm |
        | ground   | series 7 of DIN 3964         |
