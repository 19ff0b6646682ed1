Feature: Backlash as an angle
  The builder of an indexing table knows the degrees that it may give, not the millimetres at a pitch circle.

  Rule: BACKLASH-ANGLE - The driven shaft may turn no further than the angle allowed while the motor stands still

    Background:
      Given the duty's output torque is 10 Nm
      And the drive's part is A63U48

    Scenario Outline: 0.124 mm on a wheel of 96.22 mm are 0.14768°, or 8.86 minutes
      Given the duty's max backlash angle is <allowed>
      When the design is reviewed
      Then BACKLASH-ANGLE gives <result>

      Examples:
        | allowed         | result |
        | 0.1477°         | pass   |
        | 0.147675673657° | pass   |
        | 0.1476°         | fail   |
        | 9 arcmin        | pass   |
        | 8 arcmin        | fail   |

    Scenario Outline: A later stage divides that play by its ratio, and adds its own
      0.14768° / 2, and 0.2 mm on a wheel of 120 mm, make 0.0738° + 0.1910° = 0.2648°.

      Given stage 2:
        | family       | spur |
        | module       | 3    |
        | pinion teeth | 20   |
        | wheel teeth  | 40   |
      And the duty's max backlash angle is <allowed>
      When the design is reviewed
      Then BACKLASH-ANGLE gives <result>

      Examples:
        | allowed | result |
        | 0.265°  | pass   |
        | 0.264°  | fail   |

    Scenario Outline: A stage of unknown play cannot pass, but the others can already fail
      Given stage 2:
        | family | roller-chain |
        | ratio  | 2            |
      And the duty's max backlash angle is <allowed>
      When the design is reviewed
      Then BACKLASH-ANGLE gives <result>

      Examples:
        | allowed | result    |
        | 5°      | unchecked |
        | 0.07°   | fail      |
