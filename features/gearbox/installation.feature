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

    Scenario Outline: The fill that is judged is the one that is ordered
      Given the duty:
        | environment | <site>    |
        | ambient     | <ambient> |
      When the design is reviewed
      Then SWE-LUBRICANT gives <result>
      And SWE-LUBRICANT says "<words>"
      And the order list has "<oil>" with no code

      Examples:
        | site    | ambient  | result | words            | oil               |
        | outdoor | -25 °C   | pass   | standard fill    | Mobil Glygoyle 30 |
        | damp    | -0.01 °C | pass   | standard fill    | Mobil Glygoyle 30 |
        | damp    | 0 °C     | pass   | this environment | Shell Omala 220   |
        | damp    | 30 °C    | pass   | this environment | Shell Omala 220   |
        | damp    | 30.1 °C  | warn   | is above         | ISO VG 460        |
        | food    | -33 °C   | warn   | food-grade       | LE4090            |
        | food    | -0.01 °C | warn   | food-grade       | LE4090            |
        | food    | 0 °C     | pass   | this environment | LE4090            |
        | food    | 30 °C    | pass   | this environment | LE4090            |
        | food    | 30.1 °C  | warn   | food-grade       | LE4090            |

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
      And the remedy for SWE-ENVIRONMENT says "<remedy>"
      And the order list has "<build>" with no code

      Examples:
        | environment | result | remedy          | build                      |
        | damp        | warn   | Shell Omala 220 | no vent, dust-lip seals    |
        | food        | warn   | LE4090          | dust-lip seals, food-grade |
        | outdoor     | warn   | ask Swedrive    | built for outdoor use      |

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

      Examples: In air above 40 °C only a measured housing passes
        | seals      | ambient | housing    | result    |
        | not stated | 39.9 °C | not stated | pass      |
        | not stated | 40 °C   | not stated | pass      |
        | not stated | 40.1 °C | not stated | unchecked |
        | not stated | 95 °C   | not stated | unchecked |
        | not stated | 70 °C   | 90 °C      | pass      |
        | viton      | 40 °C   | not stated | pass      |
        | viton      | 40.1 °C | not stated | warn      |
        | viton      | 95 °C   | not stated | warn      |
        | viton      | 95.1 °C | not stated | unchecked |
        | viton      | 70 °C   | 95 °C      | pass      |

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

    Scenario Outline: Without a frame, the usual one of the motor counts
      Four-pole motors of 0.37 kW have frame 71, of 0.55 and 0.75 kW frame 80, and of 1.1 kW frame 90.
      With no motor stated, 40 Nm · 46.7 rpm / 9550 / 0.7 = 0.28 kW call for one of 0.37 kW.

      Given the motor's power is <power>
      And the drive:
        | part       | <part> |
        | efficiency | 0.7    |
      When the design is reviewed
      Then SWE-MOTOR-FRAME gives <result>
      And the order list has "<order>" with no code

      Examples:
        | part | power      | result    | order                                |
        | F050 | not stated | pass      | ratio 30, for IEC frame 71           |
        | F050 | 0.75 kW    | pass      | ratio 30, for IEC frame 80           |
        | F050 | 1.1 kW     | warn      | foot-mounted motor of IEC frame 90   |
        | F085 | not stated | warn      | with a free input shaft              |
        | F085 | 0.55 kW    | pass      | ratio 30, for IEC frame 80           |
        | DF33 | 0.37 kW    | pass      | ratio 30, for IEC frame 71           |
        | DF33 | 0.75 kW    | unchecked | IEC frames 63, 71 (not the usual 80) |
        | FL65 | 0.37 kW    | note      | Swedrive gearbox FL65                |

    Example: A motor that is known by its torque alone has no usual frame
      Given the motor's torque is 8 Nm
      When the design is reviewed
      Then SWE-MOTOR-FRAME gives no finding
      And the order list has "one of 63, 71, 80" with no code

  Rule: SWE-MOTOR-POWER - A stated frame must be large enough for the motor's power

    Scenario Outline: A motor of 1.5 kW is usually a frame 90, and none is built in less than 82 % of that
      Given the motor's power is 1.5 kW
      And the drive:
        | part        | F065    |
        | motor frame | <frame> |
      When the design is reviewed
      Then SWE-MOTOR-POWER gives <result>

      Examples:
        | frame | result     |
        | 71    | warn       |
        | 80    | no finding |

    Example: A stated frame must hold the proposed motor too
      40 Nm · 140 rpm / 9550 / 0.8 = 0.73 kW call for a motor of 0.75 kW, and frame 63 is 79 % of its frame 80.

      Given the drive:
        | ratio       | 10  |
        | efficiency  | 0.8 |
        | motor frame | 63  |
      When the design is reviewed
      Then SWE-MOTOR-POWER gives warn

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
