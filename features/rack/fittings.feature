Feature: The rack's length and accuracy, and the pinion's joint

  Background:
    Given the duty:
      | output torque | 50 Nm   |
      | output speed  | 200 rpm |
    And the drive:
      | part         | 35 21 100 |
      | pinion teeth | 40        |

  Rule: RACK-LENGTH - The rack must cover the travel and two more teeth

    Scenario Outline: A rack of 999 mm in module 2 gives 986.4 mm of travel
      Given the duty's travel is <travel>
      When the design is reviewed
      Then RACK-LENGTH gives <status>

      Examples: A round rack is not joined
        | travel   | status    |
        | 986 mm   | pass      |
        | 986.4 mm | pass      |
        | 986.5 mm | unchecked |
        | 2500 mm  | unchecked |

    Scenario: A round rack beyond the stock lengths is ordered in one piece, of 5000 + 2 · π · 2 mm
      Given the duty's travel is 5 m
      When the design is reviewed
      Then the remedy for RACK-LENGTH says "series 37"
      And the order list has "at least 5013 mm long in one piece" with no code

    Scenario Outline: Square racks are joined, and a move's distance counts like a travel
      The teeth are 10 mm apart, so 250 mm of rack give 230 mm of travel.

      Given the duty:
        | output torque | not stated      |
        | output speed  | not stated      |
        | mechanism     | travelling-axis |
        | mass          | 20 kg           |
        | friction      | 0.02            |
        | distance      | <distance>      |
        | move time     | 6 s             |
        | travel        | <travel>        |
      And the drive:
        | part         | 37 08 025  |
        | pinion teeth | not stated |
        | pinion part  | 24 71 425  |
      When the design is reviewed
      Then RACK-LENGTH gives <status>
      And the rack pieces comes to <racks>

      Examples:
        | distance | travel     | status | racks |
        | 229 mm   | not stated | pass   | 1     |
        | 230 mm   | not stated | pass   | 1     |
        | 231 mm   | not stated | warn   | 2     |
        | 3000 mm  | not stated | warn   | 13    |
        | 200 mm   | 600 mm     | warn   | 3     |

    Scenario: A longer stock rack is named
      Given the duty's travel is 1500 mm
      When the design is reviewed
      Then the fitting rack reads "35 21 200"
      And the remedy for RACK-LENGTH says "1998"

    Scenario: Without a travel the length is not checked
      When the design is reviewed
      Then RACK-LENGTH gives no finding
      And the report lists "The rack's length" as not checked

    Scenario: A rack from no catalogue is told its length
      Given the duty's travel is 1500 mm
      And the drive:
        | part         | not stated |
        | family       | rack       |
        | module       | 2          |
        | table torque | 200 Nm     |
      When the design is reviewed
      Then RACK-LENGTH gives note
      And the needed length comes to 1512.6 mm

  Rule: RACK-PITCH-ERROR - The pitch error over the travel must be small enough

    Scenario Outline: A quenched and tempered rack errs by up to 0.16 mm a metre, and by no less over a short run
      Given the duty's travel is <travel>
      And the drive:
        | part            | 35 21 200 |
        | max pitch error | <allowed> |
      When the design is reviewed
      Then RACK-PITCH-ERROR gives <status>

      Examples:
        | travel  | allowed | status |
        | 1500 mm | 0.25 mm | pass   |
        | 1500 mm | 0.24 mm | pass   |
        | 1500 mm | 0.23 mm | fail   |
        | 200 mm  | 0.15 mm | fail   |

    Scenario: The accuracy of a rack from no catalogue is unknown
      Given the drive:
        | part            | not stated |
        | family          | rack       |
        | module          | 2          |
        | table torque    | 200 Nm     |
        | max pitch error | 0.2 mm     |
      When the design is reviewed
      Then RACK-PITCH-ERROR gives unchecked

  Rule: RACK-KEY - A key needs its own check

    Scenario: The note gives the torque with its load and safety factors
      Given the duty's shocks is moderate
      When the design is reviewed
      Then RACK-KEY says "75 Nm"
      And the verdict is pass

  Rule: RACK-SHRINK-DISC - A shrink disc must not slip

    Scenario Outline: The disc of pinion 24 70 420 holds 270 Nm on its 22 mm bore, and the safety factor is 1.2
      Given the duty's output torque is <torque>
      And the drive:
        | part         | 37 08 100   |
        | pinion teeth | not stated  |
        | pinion part  | 24 70 420   |
        | table torque | 400 Nm      |
        | joint        | shrink-disc |
      When the design is reviewed
      Then the shrink disc reads "80 84 036"
      And RACK-SHRINK-DISC gives <status>
      And RACK-KEY gives no finding

      Examples:
        | torque | status |
        | 224 Nm | pass   |
        | 225 Nm | pass   |
        | 226 Nm | fail   |

    Scenario Outline: Between two listed shafts the thinner counts, and outside them nothing is known
      Given the drive:
        | shrink disc    | 80 83 030 |
        | shaft diameter | <shaft>   |
      When the design is reviewed
      Then the shrink disc torque comes to <torque>
      And RACK-SHRINK-DISC gives <status>

      Examples:
        | shaft | torque        | status    |
        | 15 mm | nothing known | unchecked |
        | 16 mm | 130 Nm        | pass      |
        | 24 mm | 200 Nm        | pass      |
        | 25 mm | 400 Nm        | pass      |
        | 26 mm | nothing known | unchecked |

    Scenario: A disc for another hub has no rating on a stock pinion
      Given the drive:
        | part         | 24 71 425  |
        | pinion teeth | not stated |
        | shrink disc  | 80 83 030  |
      When the design is reviewed
      Then RACK-SHRINK-DISC gives unchecked
