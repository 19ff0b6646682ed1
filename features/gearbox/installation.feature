Feature: Lubricant, seals, motor and mounting of a gearbox

  Background:
    Given the duty's output torque is 40 Nm
    And the drive:
      | part         | F050  |
      | ratio        | 30    |
      | rated torque | 60 Nm |

  Rule: SWE-LUBRICANT - The standard fill suits −30 to 30 °C

    Scenario Outline: Outside that range another fill is ordered
      Given the duty's ambient is <ambient>
      When the design is reviewed
      Then SWE-LUBRICANT gives <result>

      Examples:
        | ambient  | result |
        | -30.1 °C | warn   |
        | -30 °C   | pass   |
        | 20 °C    | pass   |
        | 30 °C    | pass   |
        | 30.1 °C  | warn   |

    Scenario Outline: The remedy names the oil, or the grease for a greased size
      Given the duty's ambient is <ambient>
      And the drive's part is <part>
      When the design is reviewed
      Then the remedy for SWE-LUBRICANT says "<lubricant>"

      Examples:
        | part | ambient | lubricant                     |
        | F050 | 40 °C   | oil of ISO VG 460             |
        | F050 | -33 °C  | Mobil SHC 629                 |
        | DV35 | 40 °C   | grease (Shell Tivela Comp. A) |

  Rule: SWE-MIXING - Lubricants are never mixed

    Scenario Outline: Each gearbox says so, and gives its quantity where the table is clear
      Given the drive:
        | part        | <part>        |
        | arrangement | <arrangement> |
      When the design is reviewed
      Then SWE-MIXING gives note
      And the <lubricant> quantity comes to <quantity>

      Examples:
        | part | arrangement | lubricant | quantity      |
        | F050 | 1           | oil       | 0.15 l        |
        | F085 | 2           | oil       | 1.10 l        |
        | F085 | 3           | oil       | nothing known |
        | F125 | 1           | oil       | nothing known |
        | DF33 | not stated  | grease    | 0.06 l        |

  Rule: SWE-ENVIRONMENT - Damp and food sites have their own lubricants and seals

    Scenario Outline: Outdoor use is not in the catalogue
      Given the duty's environment is <environment>
      When the design is reviewed
      Then SWE-ENVIRONMENT gives <result>
      And the remedy for SWE-ENVIRONMENT says "dust-lip seals"
      And the remedy for SWE-ENVIRONMENT says "<oil>"

      Examples:
        | environment | result    | oil             |
        | damp        | warn      | Shell Omala 220 |
        | food        | warn      | LE4090          |
        | outdoor     | warn      | Shell Omala 220 |

  Rule: SWE-SEALS - Nitrile seals stand −35 to 95 °C, and Viton is called for above 90 °C

    Scenario Outline: The ambient and the measured housing both count
      Given the duty's ambient is <ambient>
      And the drive:
        | housing temperature | <housing> |
        | seals               | <seals>   |
      When the design is reviewed
      Then SWE-SEALS gives <result>

      Examples:
        | seals      | ambient  | housing    | result |
        | not stated | -35.1 °C | not stated | fail   |
        | not stated | -35 °C   | not stated | pass   |
        | not stated | 20 °C    | 90 °C      | pass   |
        | not stated | 20 °C    | 90.1 °C    | warn   |
        | not stated | 20 °C    | 95 °C      | warn   |
        | not stated | 20 °C    | 95.1 °C    | fail   |
        | not stated | 96 °C    | not stated | fail   |

      Examples: Viton has no printed range
        | seals | ambient  | housing    | result    |
        | viton | 20 °C    | 95 °C      | pass      |
        | viton | 20 °C    | 95.1 °C    | unchecked |
        | viton | -30.1 °C | not stated | unchecked |

  Rule: SWE-MOTOR-FRAME - A size takes only the motor frames of the flange table

    Scenario Outline: Frames and flanges
      Given the drive:
        | part        | <part>  |
        | motor frame | <frame> |
      When the design is reviewed
      Then SWE-MOTOR-FRAME gives <result>
      And SWE-MOTOR-FRAME says "<words>"

      Examples:
        | part | frame  | result    | words                         |
        | F050 | 63     | pass      | (separate flange)             |
        | F050 | IEC 71 | pass      | integrated or separate flange |
        | DF33 | 71     | pass      | (integrated flange)           |
        | F125 | 112M   | pass      | takes frame 112               |
        | F050 | 90     | fail      | it is listed with 63, 71, 80  |
        | FL65 | 71     | unchecked | does not list FL65            |

    Scenario Outline: A frame gives its flanges, and with its letter the motor's weight
      Given the drive's motor frame is 71B
      And the duty's brake is <brake>
      When the design is reviewed
      Then the flange B14 reads "F85: diameter 105 mm"
      And the weight comes to 5.0 kg
      And the motor weight comes to <weight>

      Examples:
        | brake | weight |
        | no    | 6.0 kg |
        | yes   | 9.0 kg |

    Example: A frame must be a frame
      Given the drive's motor frame is large
      When the design is reviewed
      Then the design is refused with "no IEC frame"

    Scenario Outline: A motor of 1.5 kW is usually a frame 90, and none is built in less than 82 % of that
      Given the motor's power is 1.5 kW
      And the drive:
        | part        | F065    |
        | motor frame | <frame> |
      When the design is reviewed
      Then SWE-MOTOR-FRAME gives <result>

      Examples:
        | frame | result |
        | 71    | warn   |
        | 80    | pass   |

  Rule: SWE-MOUNTING - The mounting position is checked against the maker's drawings

    Scenario Outline: Some sizes lack one position
      Given the drive's part is <part>
      When the design is reviewed
      Then SWE-MOUNTING gives note
      And SWE-MOUNTING says "<words>"

      Examples:
        | part | words                              |
        | F050 | one of them strains the input seal |
        | F065 | F065 is not built for one of them  |

    Example: A two-stage size names its stages
      Given the drive's part is F135
      When the design is reviewed
      Then the build reads "two worm stages of 50 mm and 85 mm"
