Feature: Loads on a gearbox's output shaft
  At 45 rpm the speed factor L is 3, so with 60 Nm an F050 permits (13300 / 3 − 16 · 60) / 1.64 = 2117.9 N.

  Background:
    Given the duty:
      | output torque | 60 Nm    |
      | input speed   | 1350 rpm |
    And the drive:
      | part         | F050  |
      | ratio        | 30    |
      | rated torque | 80 Nm |

  Rule: SWE-RADIAL - The radial load times the duty factor must be within what the bearings have left

    Scenario Outline: A stated load
      Given the duty's radial load is <load>
      And the drive's direction factor is <V>
      When the design is reviewed
      Then the permissible radial load comes to <permissible>
      And SWE-RADIAL gives <result>

      Examples:
        | load   | V          | permissible | result |
        | 2117 N | not stated | 2117.9 N    | pass   |
        | 2118 N | not stated | 2117.9 N    | fail   |
        | 2118 N | 0.8        | 1694.3 N    | fail   |

      Examples: The size's maximum is never exceeded
        | load   | V   | permissible | result |
        | 2700 N | 1.5 | 2700 N      | pass   |
        | 2701 N | 1.5 | 2700 N      | fail   |

    Scenario Outline: An element of 100 mm has a rim force of 1200 N
      Given the duty:
        | element          | <element> |
        | element diameter | 100 mm    |
        | hours per day    | <hours>   |
      When the design is reviewed
      Then the radial load comes to <load>
      And the minimum element diameter comes to <least>

      Examples:
        | element     | hours | load   | least    |
        | sprocket    | 8     | 1200 N | 56.7 mm  |
        | sprocket    | 2     | 1200 N | 56.7 mm  |
        | gear        | 8     | 1500 N | 70.8 mm  |
        | belt-pulley | 24    | 2340 N | 110.5 mm |

    Example: A small pulley fails, and the remedy gives the least diameter
      Given the duty:
        | element          | belt-pulley |
        | element diameter | 80 mm       |
      When the design is reviewed
      Then SWE-TORQUE gives pass
      And SWE-RADIAL gives fail
      And the remedy for SWE-RADIAL says "at least 85 mm"

    Example: Where the mesh uses the bearings up, no diameter helps
      Given the duty:
        | output torque    | 300 Nm   |
        | element          | sprocket |
        | element diameter | 500 mm   |
      When the design is reviewed
      Then the permissible radial load comes to 0 N
      And the minimum element diameter comes to nothing known
      And SWE-RADIAL gives fail

  Rule: SWE-RADIAL-PEAK - The pull at the peak torque must be within the radial figure too

    Scenario Outline: With V = 1.5 the size's maximum of 2700 N holds; a sprocket of 50 mm pulls with 40 N for each Nm
      Given the drive's direction factor is 1.5
      And the duty:
        | element          | sprocket |
        | element diameter | 50 mm    |
        | peak torque      | <peak>   |
      When the design is reviewed
      Then SWE-RADIAL gives pass
      And SWE-PEAK gives pass
      And SWE-RADIAL-PEAK gives <result>

      Examples:
        | peak    | result    |
        | 67.4 Nm | pass      |
        | 67.5 Nm | pass      |
        | 67.6 Nm | unchecked |

  Rule: SWE-AXIAL - The axial load may be a quarter of the radial figure at V = 1.2, if it acts alone

    Scenario Outline: 0.25 · 1.2 · 2117.9 N
      Given the duty:
        | axial load  | <axial>  |
        | radial load | <radial> |
      When the design is reviewed
      Then the permissible axial load comes to 635.4 N
      And SWE-AXIAL gives <result>

      Examples:
        | axial | radial     | result    |
        | 635 N | not stated | pass      |
        | 635 N | 0 N        | pass      |
        | 636 N | not stated | fail      |
        | 100 N | 100 N      | unchecked |
        | 636 N | 100 N      | fail      |

  Rule: SWE-LOAD-POINT - The radial figure holds at the middle of the shaft pin

    Scenario Outline: Any radial load brings the caution
      Given the duty's radial load is <load>
      When the design is reviewed
      Then SWE-LOAD-POINT gives <result>

      Examples:
        | load       | result     |
        | 100 N      | note       |
        | not stated | no finding |
