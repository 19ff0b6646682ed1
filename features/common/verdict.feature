Feature: Verdicts, waivers and the engineer's own factors

  Background:
    Given the duty:
      | output torque | 25 Nm   |
      | input speed   | 700 rpm |
    And the drive:
      | part                | A40U35      |
      | lubricant           | mineral oil |
      | housing temperature | 60 °C       |

  Rule: VERDICT - The gravest finding decides, and unknown never passes

    Scenario Outline: A failure outweighs an unknown, and that outweighs a warning
      Given the duty:
        | output torque | <torque> |
        | radial load   | <radial> |
        | peak torque   | <peak>   |
      When the design is reviewed
      Then the verdict is <verdict>

      Examples:
        | torque | radial     | peak       | verdict    |
        | 25 Nm  | not stated | not stated | pass       |
        | 25 Nm  | not stated | 100 Nm     | warn       |
        | 25 Nm  | 500 N      | 100 Nm     | incomplete |
        | 50 Nm  | 500 N      | 100 Nm     | fail       |

    Example: What the duty leaves unsaid is assumed or listed, and is no finding
      When the design is reviewed
      Then the life is assumed to be 3000 h
      And the report lists "no peakTorque is stated" as not checked

    Example: A condition that the maker's method has no factor for is listed too
      Given the duty's altitude is 2000 m
      When the design is reviewed
      Then the report lists "no effect in the method for A40U35: Altitude" as not checked

    Example: A waived failure stays in the report, and the design can only warn
      Given the drive's housing temperature is 85 °C
      And HOUSING-TEMPERATURE is waived because "High-temperature oil, see test 114"
      When the design is reviewed
      Then HOUSING-TEMPERATURE gives waived
      And WAIVER-STALE gives no finding
      And the verdict is warn

  Rule: WAIVER-STALE - A waiver with nothing to waive is reported

    Example: The housing is cool enough by now
      Given HOUSING-TEMPERATURE is waived because "High-temperature oil, see test 114"
      When the design is reviewed
      Then HOUSING-TEMPERATURE gives pass
      And WAIVER-STALE says "HOUSING-TEMPERATURE is stale"
      And the verdict is pass

  Rule: OWN-FACTORS - An engineer's own factor is used, and shown beside the table's

    Example: A shock factor of 2 in place of 1
      The rated 46.9 Nm are divided by 2 and by the 1.3 for continuous duty.

      Given the drive's factor f1 is 2
      When the design is reviewed
      Then the permissible torque comes to 18.0 Nm
      And the factor f1 is shown beside the table's 1
      And OWN-FACTORS says "f1"
