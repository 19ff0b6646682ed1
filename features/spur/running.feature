Feature: Speed, lubrication and noise of a spur pair
  The pinion is 60 mm across, so 1000 rpm is 3.14 m/s.

  Background:
    Given the duty's output torque is 10 Nm
    And the drive:
      | family       | spur |
      | module       | 2    |
      | pinion teeth | 30   |
      | wheel teeth  | 60   |

  Rule: SPUR-SPEED - Soft or cast teeth run up to 12 m/s, hardened ones to 8 and ground ones to 25

    Scenario Outline: Just under and just over each limit
      Given the duty's input speed is <speed>
      And the drive's material is <material>
      When the design is reviewed
      Then SPUR-SPEED gives <status>

      Examples:
        | material     | speed    | status |
        | c45          | 3819 rpm | pass   |
        | c45          | 3820 rpm | fail   |
        | cast-iron    | 3819 rpm | pass   |
        | cast-iron    | 3820 rpm | fail   |
        | c45-hardened | 2546 rpm | pass   |
        | c45-hardened | 2547 rpm | fail   |
        | ground       | 7957 rpm | pass   |
        | ground       | 7958 rpm | fail   |

  Rule: SPUR-LUBRICATION - The speed decides the lubrication

    Scenario Outline: From grease to sprayed oil
      Given the duty's input speed is <speed>
      When the design is reviewed
      Then SPUR-LUBRICATION says "<lubrication>"

      Examples:
        | speed    | lubrication                   |
        | 159 rpm  | grease, SAE 250, 750 mm²/s    |
        | 160 rpm  | drip oil, SAE 250, 500 mm²/s  |
        | 1000 rpm | oil bath, SAE 140, 320 mm²/s  |
        | 2000 rpm | oil bath, SAE 90, 135 mm²/s   |
        | 3000 rpm | sprayed oil, SAE 80, 80 mm²/s |

  Rule: SPUR-NOISE - Quiet running takes 25 teeth, and ground flanks above 5 m/s

    Scenario Outline: Speed, finish and tooth count
      Given the duty's input speed is <speed>
      And the drive:
        | material     | <material> |
        | pinion teeth | <teeth>    |
      When the design is reviewed
      Then SPUR-NOISE gives <status>

      Examples:
        | material | teeth | speed    | status |
        | c45      | 30    | 1591 rpm | pass   |
        | c45      | 30    | 1592 rpm | warn   |
        | ground   | 30    | 3000 rpm | pass   |
        | c45      | 25    | 500 rpm  | pass   |
        | c45      | 24    | 500 rpm  | note   |

    Scenario: The note names the tooth count for quiet running
      Given the drive's pinion teeth is 20
      When the design is reviewed
      Then SPUR-NOISE says "takes at least 25."
