Feature: Racks that the load tables do not rate, and the life of any rack
  The figures after DIN 3990-11 were calculated separately from the same formulas.

  Background:
    Given the duty:
      | output torque | 10 Nm   |
      | output speed  | 400 rpm |
    And the drive:
      | part         | 37 08 100 |
      | pinion teeth | 20        |

  Rule: RACK-TORQUE - With no rating of its own, a pair passes on a smaller pinion's or after DIN 3990-11

    Scenario Outline: The lost rating of 22 teeth is at least the 35 Nm of 18 teeth: 35 · 0.8 / 1.2
      Given the duty's output torque is <torque>
      And the drive:
        | part         | 35 30 100 |
        | pinion teeth | 22        |
      When the design is reviewed
      Then RACK-TORQUE gives <status>
      And the assured torque comes to 23.33 Nm

      Examples:
        | torque   | status    |
        | 23.33 Nm | pass      |
        | 23.34 Nm | unchecked |

    Scenario Outline: Series 37 passes by the standard, and fails above the generous estimate
      Given the duty's output torque is <torque>
      When the design is reviewed
      Then the method reads "after DIN 3990-11"
      And the standard torque comes to 15.78 Nm
      And RACK-TORQUE gives <status>

      Examples:
        | torque   | status    |
        | 15.78 Nm | pass      |
        | 15.79 Nm | unchecked |
        | 85 Nm    | unchecked |
        | 90 Nm    | fail      |

    Scenario Outline: Poor greasing and an engineer's higher safety count with the standard too
      Given the drive's <key> is <value>
      When the design is reviewed
      Then the standard torque comes to <torque>

      Examples:
        | key           | value | torque   |
        | lubrication   | daily | 13.15 Nm |
        | safety factor | 2.4   | 7.891 Nm |

    Scenario Outline: Behind a hardened pinion the rack decides, and a long travel loads each of its teeth less often
      Given the duty's travel is <travel>
      And the drive:
        | pinion teeth | 25       |
        | pinion       | hardened |
      When the design is reviewed
      Then the permissible torque comes to <torque>

      Examples:
        | travel     | torque   |
        | not stated | 27.72 Nm |
        | 2000 mm    | 39.29 Nm |

    Scenario Outline: Outside the standard's range nothing passes
      Given the duty:
        | output torque | 1 Nm    |
        | output speed  | <speed> |
      And the drive's pinion teeth is <teeth>
      When the design is reviewed
      Then RACK-TORQUE gives <status>

      Examples:
        | teeth | speed    | status    |
        | 13    | 100 rpm  | unchecked |
        | 14    | 100 rpm  | pass      |
        | 75    | 100 rpm  | pass      |
        | 80    | 100 rpm  | unchecked |
        | 20    | 1600 rpm | unchecked |

    Scenario: A rack of one's own may give its diametral pitch
      Given the drive:
        | part            | not stated |
        | family          | rack       |
        | diametral pitch | 10         |
        | table torque    | 30 Nm      |
      When the design is reviewed
      Then the pitch diameter comes to 50.8 mm
      And RACK-TORQUE gives pass

    Scenario: A diametral pitch must be that of the rack that is named
      Given the drive's diametral pitch is 10
      When the design is reviewed
      Then the design is refused with "diametralPitch contradicts 37 08 100"

  Rule: SERVICE-LIFE - The load tables name no hours, so the standard must confirm a life

    Scenario Outline: The table decides the torque either way; the standard has no limits for stainless steel
      Given the duty:
        | output torque | <torque> |
        | life          | 20000 h  |
      And the drive:
        | part         | <rack> |
        | pinion teeth | 28     |
      When the design is reviewed
      Then RACK-TORQUE gives pass
      And SERVICE-LIFE gives <status>

      Examples:
        | rack      | torque | status    |
        | 35 30 100 | 10 Nm  | pass      |
        | 35 30 100 | 60 Nm  | unchecked |
        | 36 94 100 | 10 Nm  | unchecked |
