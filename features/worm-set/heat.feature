Feature: The heat of a Framo Morat worm set
  The catalogue's torques are wear ratings. In continuous duty most sets overheat before they reach them.

  Rule: HOUSING-TEMPERATURE - The housing must not run above 80 °C

    Background:
      Given the duty:
        | output torque | 25 Nm   |
        | input speed   | 700 rpm |
      And the drive:
        | part      | A40U35      |
        | lubricant | mineral oil |

    Scenario Outline: A measured temperature decides
      Given the drive's housing temperature is <measured>
      When the design is reviewed
      Then HOUSING-TEMPERATURE gives <result>

      Examples:
        | measured | result |
        | 79.9 °C  | pass   |
        | 80 °C    | pass   |
        | 176 °F   | pass   |
        | 80.1 °C  | fail   |

    Scenario Outline: An estimate from the stated housing decides
      The set loses 56.72 W, and each m² sheds 14.99 W for each degree: 60 degrees need 0.06306 m².

      Given the drive's housing area is <area>
      When the design is reviewed
      Then the power loss comes to 56.72 W
      And HOUSING-TEMPERATURE gives <result>

      Examples:
        | area      | result |
        | 0.0631 m² | pass   |
        | 0.0630 m² | fail   |

    Example: An estimate from a typical housing only warns, and says what would hold the limit
      When the design is reviewed
      Then the housing area comes to 0.0603 m²
      And the housing temperature comes to 82.7 °C
      And HOUSING-TEMPERATURE gives warn
      And the remedy for HOUSING-TEMPERATURE says "0.0631 m² of surface, or lower the torque to 23.9 Nm or the duty cycle to 94.1 %"

    Example: Pauses let the housing cool
      Six minutes on and six off reach (1 − e^(−6/20)) / (1 − e^(−12/20)) = 0.574 of the 62.7 degrees.

      Given the duty's duty cycle is 50 %
      When the design is reviewed
      Then the housing temperature comes to 56.0 °C
      And HOUSING-TEMPERATURE gives pass

    Example: A fan cools the housing
      Given the drive's fan is yes
      When the design is reviewed
      Then the housing temperature comes to 68.5 °C

    Example: The catalogue has no limit for the cold, and the report says so
      Given the duty's ambient is -40 °C
      When the design is reviewed
      Then the report lists "no lowest ambient" as not checked

    Scenario Outline: Air that is too hot by itself fails any housing
      Given the duty's ambient is <ambient>
      When the design is reviewed
      Then HOUSING-TEMPERATURE gives <result>

      Examples:
        | ambient | result    |
        | 80 °C   | unchecked |
        | 80.1 °C | fail      |
