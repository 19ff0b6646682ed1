Feature: Fitting a Framo Morat worm set into a machine

  Background:
    Given the duty's output torque is 1 Nm
    And the drive's part is A40U35

  Rule: WORM-BACKLASH - The table's greatest backlash must be within what the duty allows

    Scenario Outline: Sets in the table
      Given the duty's max backlash is <allowed>
      And the drive's part is <part>
      When the design is reviewed
      Then WORM-BACKLASH gives <result>

      Examples:
        | part   | why                               | allowed  | result |
        | A40U35 | the table gives 0.124 mm          | 0.125 mm | pass   |
        | A40U35 | the table gives 0.124 mm          | 0.124 mm | pass   |
        | A40U35 | the table gives 0.124 mm          | 0.123 mm | fail   |
        | A50U4  | over 24°, so the table gives more | 0.147 mm | fail   |
        | A50U4  | over 24°, so the table gives more | 0.148 mm | pass   |
        | A17U60 | module 0.4 is still in the table  | 0.092 mm | pass   |

      Examples: Sets outside the table
        | part   | why                      | allowed | result    |
        | A80U30 | its wheel is over 100 mm | 1 mm    | unchecked |
        | A17U80 | its module is under 0.4  | 1 mm    | unchecked |
        | A35U3  | it is the 20° set        | 1 mm    | unchecked |

    Scenario Outline: Where a bronze wheel's wear is calculated, it adds to the play
      The table gives 0.134 mm when new.

      Given the duty:
        | output torque | 120 Nm  |
        | life          | 10000 h |
        | max backlash  | 0.15 mm |
      And the drive:
        | part     | A63U19     |
        | wheel    | <wheel>    |
        | base oil | polyglycol |
      When the design is reviewed
      Then WORM-BACKLASH gives <result>

      Examples:
        | wheel      | result |
        | not stated | pass   |
        | cusn12     | fail   |

  Rule: WORM-CROSSED-HELICAL - The three sets with a helical wheel say so

    Scenario Outline: Point contact is pointed out
      Given the drive's part is <part>
      When the design is reviewed
      Then WORM-CROSSED-HELICAL gives <result>

      Examples:
        | part  | result     |
        | A17U2 | note       |
        | A31U2 | note       |
        | A35U3 | note       |
        | A31U3 | no finding |

  Rule: WORM-STARTING - A start under load meets only 70 % of the running efficiency

    Example: 35 Nm through a ratio of 35, at 0.7 of an efficiency of 0.57
      Given the duty:
        | output torque     | 35 Nm |
        | starts under load | yes   |
      When the design is reviewed
      Then the starting efficiency comes to 0.399
      And WORM-STARTING says "2.51 Nm"

  Rule: WORM-LUBRICANT - Each lubricant comes with its grade and its weak points

    Scenario Outline: What to buy
      Given the drive's lubricant is <lubricant>
      When the design is reviewed
      Then WORM-LUBRICANT says "<advice>"

      Examples:
        | lubricant      | advice                               |
        | synthetic oil  | ISO VG 680                           |
        | synthetic oil  | Polyglycol is weak in shedding water |
        | mineral grease | class 0 to 00                        |

  Rule: WORM-WHEEL - Only brass and phenolic wheels have a rating

    Example: Other materials are made to order
      When the design is reviewed
      Then WORM-WHEEL says "CuSn12Ni for very fast sliding"

    Example: A phenolic wheel needs more backlash
      Given the drive:
        | part  | A33U30   |
        | wheel | phenolic |
      When the design is reviewed
      Then WORM-WHEEL says "four times"

    Example: The larger sizes have no phenolic wheel
      Given the drive's wheel is phenolic
      When the design is reviewed
      Then the design is refused with "no phenolic wheel for A40U35"

  Rule: WORM-MOUNTING - The wheel must sit within 0.15 mm of its place

    Scenario Outline: The contact pattern depends on the direction
      Given the duty's reversing is <reversing>
      When the design is reviewed
      Then WORM-MOUNTING says "within 0.15 mm sideways, bearing <where>"
      And WORM-MOUNTING says "Each 0.05 mm more centre distance adds 0.027 mm"

      Examples:
        | reversing | where                     |
        | no        | towards the outgoing side |
        | yes       | in the middle             |

  Rule: WORM-CUSTOM - Where no stock set fits, one can be made to order

    Scenario Outline: A selection among the worm sets
      Given the duty:
        | output torque | <torque> |
        | output speed  | 47 rpm   |
      And the drive:
        | part   | not stated |
        | family | worm-set   |
      When parts are selected
      Then WORM-CUSTOM gives <result>

      Examples:
        | torque | result     |
        | 20 Nm  | no finding |
        | 900 Nm | note       |

    Example: The two editions differ on the range
      Given the duty:
        | output torque | 900 Nm |
        | output speed  | 47 rpm |
      And the drive:
        | part   | not stated |
        | family | worm-set   |
      When parts are selected
      Then WORM-CUSTOM says "from 17 mm to 125 mm (the German edition says 210 mm)"
