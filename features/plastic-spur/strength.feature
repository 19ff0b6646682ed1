Feature: The strength of plastic spur gears
  The lesser of the rolling and the bending strength decides. Both start from the engineer's readings of the diagrams.

  Background:
    Given the duty:
      | output torque | 2.56 Nm  |
      | input speed   | 2800 rpm |
      | life          | 500 h    |
      | ambient       | 40 °C    |
    And the drive:
      | family         | plastic-spur |
      | module         | 2            |
      | pinion teeth   | 20           |
      | wheel teeth    | 20           |
      | face width     | 20 mm        |
      | lubricant      | oil          |
      | thermal value  | 500          |
      | rolling torque | 5.5 Nm       |
      | bending torque | 7 Nm         |

  Rule: POM-STRENGTH - The teeth must carry the torque for the life wanted

    Scenario: ATLANTA's worked example, which cuts 5.026 Nm off to 5.02
      Given the drive:
        | factor ft  | 1.4 |
        | factor fnb | 0.8 |
        | factor KA  | 1.3 |
      When the design is reviewed
      Then the values are:
        | rolling strength   | 2.75 Nm  |
        | bending strength   | 5.026 Nm |
        | permissible torque | 2.75 Nm  |
        | flank temperature  | 72.0 °C  |
        | root temperature   | 45.1 °C  |
      And the factor fnb is shown beside the table's 0.7
      And the verdict is pass

    Scenario: Left to the tables, ft is interpolated and fnb comes from the next longer life
      When the design is reviewed
      Then the ft comes to 1.349
      And the bending strength comes to 5.51 Nm

    Scenario Outline: The rolling strength is 2.75 Nm at the pinion, and twice that behind a ratio of 2
      Given the duty's output torque is <torque>
      And the drive's wheel teeth is 40
      When the design is reviewed
      Then POM-STRENGTH gives <status>

      Examples:
        | torque  | status |
        | 5.49 Nm | pass   |
        | 5.5 Nm  | pass   |
        | 5.51 Nm | fail   |

    Scenario: Weak roots decide as well
      Given the drive's bending torque is 3 Nm
      When the design is reviewed
      Then the permissible torque comes to 2.36 Nm
      And POM-STRENGTH gives fail

    Scenario Outline: The life factors come from the next less favourable row and column
      Given the duty:
        | input speed | <speed> |
        | life        | <life>  |
      And the drive:
        | mate      | <mate>      |
        | roughness | <roughness> |
      When the design is reviewed
      Then the fnw comes to <fnw>
      And the fnb comes to <fnb>

      Examples:
        | speed    | life   | mate    | roughness  | fnw  | fnb |
        | 50 rpm   | 400 h  | plastic | not stated | 2.00 | 1.5 |
        | 500 rpm  | 1000 h | plastic | not stated | 0.80 | 0.9 |
        | 501 rpm  | 1001 h | plastic | not stated | 0.50 | 0.7 |
        | 5000 rpm | 4000 h | plastic | not stated | 0.20 | 0.4 |
        | 500 rpm  | 1000 h | metal   | 5          | 0.40 | 0.9 |
        | 500 rpm  | 1000 h | metal   | 6          | 0.35 | 0.9 |
        | 500 rpm  | 1000 h | metal   | not stated | 0.20 | 0.9 |

    Scenario: Behind a metal pinion, the wheel's speed counts
      Given the drive:
        | wheel teeth  | 40    |
        | mate         | metal |
        | metal pinion | yes   |
        | roughness    | 5     |
      When the design is reviewed
      Then the decisive speed comes to 1400 rpm
      And the fnw comes to 0.40

    Scenario Outline: Each load case counts with the top of its range
      Given the duty:
        | <condition> | <value>       |
        | environment | <environment> |
      And the drive:
        | standstill torque | <at rest>   |
        | lubricant         | <lubricant> |
      When the design is reviewed
      Then the KA comes to <KA>

      Examples:
        | condition         | value | environment | at rest | lubricant | KA   |
        | reversing         | no    | normal      | 0 Nm    | oil       | 1.00 |
        | reversing         | yes   | normal      | 0 Nm    | oil       | 1.40 |
        | starts under load | yes   | outdoor     | 0 Nm    | oil       | 1.96 |
        | shocks            | heavy | normal      | 0 Nm    | oil       | 1.75 |
        | reversing         | no    | normal      | 1 Nm    | oil       | 1.80 |
        | reversing         | no    | normal      | 1 Nm    | grease    | 1.40 |
        | reversing         | no    | normal      | 1 Nm    | dry       | 1.20 |

    Scenario Outline: Where the guideline does not pass the pair either, a missing reading is named, and no waiver replaces it
      Given the drive's <reading> is not stated
      And the duty's output torque is 2.7 Nm
      And the drive's housing area is 0.005 m²
      And POM-STRENGTH is waived because "it is only a toy"
      When the design is reviewed
      Then POM-STRENGTH gives unchecked
      And POM-STRENGTH says "without <key>"

      Examples:
        | reading        | key           |
        | rolling torque | rollingTorque |
        | bending torque | bendingTorque |
        | thermal value  | thermalValue  |
        | face width     | faceWidth     |

    Scenario: One reading is enough to fail a pair
      Given the duty's output torque is 2.8 Nm
      And the drive's bending torque is not stated
      When the design is reviewed
      Then POM-STRENGTH gives fail

    Scenario Outline: With no reading at all, the same teeth in cast iron bound the strength at 15.9 Nm
      Given the duty's output torque is <torque>
      And the drive:
        | thermal value  | not stated |
        | rolling torque | not stated |
        | bending torque | not stated |
      When the design is reviewed
      Then POM-STRENGTH gives <status>

      Examples:
        | torque  | status    |
        | 15.8 Nm | unchecked |
        | 16 Nm   | fail      |

    Scenario Outline: Beyond the tables the strength is unknown until the engineer states the factor
      Given the duty:
        | output torque | 0.1 Nm  |
        | input speed   | <speed> |
        | life          | <life>  |
      And the drive:
        | mate       | metal       |
        | roughness  | <roughness> |
        | factor fnw | <own fnw>   |
      When the design is reviewed
      Then POM-STRENGTH gives <status>

      Examples:
        | speed    | life   | roughness | own fnw    | status    |
        | 5000 rpm | 4000 h | 20        | not stated | pass      |
        | 5001 rpm | 4000 h | 20        | not stated | unchecked |
        | 5000 rpm | 4001 h | 20        | not stated | unchecked |
        | 5000 rpm | 4000 h | 21        | not stated | unchecked |
        | 5000 rpm | 8000 h | 20        | 0.025      | pass      |
        | 5000 rpm | 8001 h | 20        | 0.025      | unchecked |

  Rule: POM-PEAK - A peak is covered up to the bending strength

    Scenario Outline: The roots carry 6 Nm · 1.4 · 0.7 / 1.2 = 4.9 Nm
      Given the duty's peak torque is <peak>
      And the drive:
        | bending torque | <reading> |
        | factor ft      | 1.4       |
      When the design is reviewed
      Then POM-PEAK gives <status>

      Examples:
        | reading    | peak   | status    |
        | 6 Nm       | 4.8 Nm | pass      |
        | 6 Nm       | 4.9 Nm | pass      |
        | 6 Nm       | 5 Nm   | unchecked |
        | not stated | 30 Nm  | unchecked |

  Rule: POM-STANDSTILL - Up to half the torque may remain at rest

    Scenario Outline: Of 2.56 Nm
      Given the drive's standstill torque is <at rest>
      When the design is reviewed
      Then POM-STANDSTILL gives <status>

      Examples:
        | at rest | status     |
        | 0 Nm    | no finding |
        | 1.27 Nm | pass       |
        | 1.28 Nm | pass       |
        | 1.29 Nm | unchecked  |

    Scenario: A hoist leaves its whole load on the teeth
      Given the duty:
        | output torque | not stated |
        | mechanism     | hoist      |
        | mass          | 2 kg       |
        | diameter      | 100 mm     |
        | brake         | yes        |
      When the design is reviewed
      Then the standstill torque is assumed to be 0.981 Nm
      And POM-STANDSTILL gives unchecked

    Scenario Outline: A cycle that holds a torque in its pause leaves it on the teeth
      Given the duty's output torque is not stated
      And the cycle:
        | output torque | output speed | time |
        | 2 Nm          | 2800 rpm     | 5 s  |
        | <held>        | 0 rpm        | 50 s |
      When the design is reviewed
      Then POM-STANDSTILL gives <status>

      Examples:
        | held | status     |
        | 0 Nm | no finding |
        | 1 Nm | pass       |
        | 2 Nm | unchecked  |

    Scenario: A slope leaves what its friction does not hold
      4 kg × 9.81 × (sin 30° − 0.1 × cos 30°) × 0.05 m.

      Given the duty:
        | output torque | not stated |
        | mechanism     | conveyor   |
        | mass          | 4 kg       |
        | diameter      | 100 mm     |
        | friction      | 0.1        |
        | incline       | 30°        |
      When the design is reviewed
      Then the standstill torque is assumed to be 0.811 Nm
      And POM-STANDSTILL gives unchecked

  Rule: POM-OUTDOOR - Weather counts in the load factor

    Scenario: A pair outdoors can pass
      Given the duty's environment is outdoor
      When the design is reviewed
      Then POM-OUTDOOR says "1.4"
      And the verdict is pass

  Rule: POM-TEMPERATURE - The flanks may reach 120 °C

    Scenario Outline: They warm by 0.064 K for each unit of the thermal value
      Given the drive's thermal value is <thermal value>
      When the design is reviewed
      Then POM-TEMPERATURE gives <status>

      Examples:
        | thermal value | status    |
        | 1249          | pass      |
        | 1250          | pass      |
        | 1251          | fail      |
        | not stated    | unchecked |

    Scenario Outline: Oil and a metal mate keep them cool
      Given the drive:
        | lubricant | <lubricant> |
        | mate      | <mate>      |
      When the design is reviewed
      Then the flank temperature comes to <flank>

      Examples:
        | lubricant | mate    | flank    |
        | oil       | metal   | 56.0 °C  |
        | grease    | plastic | 104.0 °C |
        | dry       | plastic | 168.0 °C |

    Scenario Outline: The air alone can settle it
      Given the duty's ambient is <ambient>
      And the drive's thermal value is <thermal value>
      When the design is reviewed
      Then POM-TEMPERATURE gives <status>

      Examples:
        | ambient  | thermal value | status    |
        | 120 °C   | not stated    | unchecked |
        | 121 °C   | not stated    | fail      |
        | -20 °C   | 500           | pass      |
        | -20.1 °C | 500           | unchecked |
