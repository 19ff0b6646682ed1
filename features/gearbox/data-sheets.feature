Feature: An office's ratings for Swedrive gearboxes
  The office copies each rating from the data sheet once. The figures here are invented.

  Background:
    Given the office has copied these ratings from Swedrive's data sheets:
      | part | ratio | inputSpeed [rpm] | ratedTorque [Nm] | efficiency | startingEfficiency |
      | F050 | 29    | 900              | 70               | 0.70       |                    |
      | F050 | 29    | 1400             | 60               | 0.75       |                    |
      | F050 | 38    | 1400             | 58               |            |                    |
    And the duty's output torque is 40 Nm

  Rule: A gearbox is judged by the office's rating at its ratio and speed

    Scenario Outline: At 2800 rpm the bound leaves 60 Nm · (1400 / 2800)^(2/3) = 37.8 Nm
      Given the duty:
        | output torque | <torque> |
        | input speed   | <speed>  |
      And the drive:
        | part  | F050 |
        | ratio | 29   |
      When the design is reviewed
      Then the rated torque comes to <rating>
      And SWE-TORQUE gives <result>
      And the verdict is <verdict>

      Examples:
        | speed    | torque  | rating  | result    | verdict    |
        | 1400 rpm | 60 Nm   | 60 Nm   | pass      | pass       |
        | 1400 rpm | 60.1 Nm | 60 Nm   | fail      | fail       |
        | 1150 rpm | 65 Nm   | 65 Nm   | pass      | pass       |
        | 2800 rpm | 37.7 Nm | 37.8 Nm | pass      | warn       |
        | 2800 rpm | 37.9 Nm | 37.8 Nm | unchecked | incomplete |
        | 2800 rpm | 60 Nm   | 37.8 Nm | unchecked | incomplete |
        | 2800 rpm | 60.1 Nm | 37.8 Nm | fail      | fail       |

    Scenario Outline: Beside the office's speeds it warns, and far from them it is unchecked
      Given the duty's input speed is <speed>
      And the drive:
        | part  | F050 |
        | ratio | 38   |
      When the design is reviewed
      Then SWE-INPUT-SPEED gives <result>

      Examples:
        | speed    | result     |
        | 1470 rpm | no finding |
        | 1471 rpm | warn       |
        | 900 rpm  | warn       |
        | 899 rpm  | unchecked  |

    Example: A ratio that the office has not copied still needs its data sheet
      Given the drive:
        | part  | F050 |
        | ratio | 30   |
      When the design is reviewed
      Then SWE-TORQUE gives unchecked

    Example: A rating in the design takes the place of the office's
      Given the drive:
        | part         | F050  |
        | ratio        | 29    |
        | rated torque | 35 Nm |
      When the design is reviewed
      Then SWE-TORQUE gives fail

    Example: A ratio that is left open becomes the real one
      Given the duty's output speed is 47 rpm
      And the drive's part is F050
      When the design is reviewed
      Then the ratio comes to 29.0
      And the efficiency comes to 0.75
      And the verdict is pass

    Example: A selection offers the real ratio, and says what to order
      Given the duty's output speed is 47 rpm
      And the drive:
        | family      | gearbox |
        | motor frame | 71      |
      When parts are selected
      Then the best candidate is F050
      And the verdict is pass
      And each candidate gives the same findings when it is reviewed
      And the first thing to order is "Swedrive gearbox F050, ratio 29, for IEC frame 71, filled with", with no code

  Rule: A stated life of a rated gearbox warns within Framo Morat's law

    Scenario Outline: At half its rating it lasts 3000 h · 2² = 12000 h
      Given the duty:
        | output torque | 30 Nm  |
        | life          | <life> |
      And the drive:
        | part  | F050    |
        | ratio | <ratio> |
      When the design is reviewed
      Then SERVICE-LIFE gives <result>

      Examples:
        | ratio | life    | result    |
        | 29    | 12000 h | warn      |
        | 29    | 12001 h | unchecked |
        | 30    | 100 h   | unchecked |

  Rule: SWE-EFFICIENCY - No worm stage is better than 1 / (1 + i / 300)

    Scenario Outline: At 75 : 1 that is 0.8; a size with a gear stage is not held to it
      Given the drive:
        | part         | <part>       |
        | ratio        | 75           |
        | rated torque | 200 Nm       |
        | efficiency   | <efficiency> |
      When the design is reviewed
      Then SWE-EFFICIENCY gives <result>

      Examples:
        | part | efficiency | result     |
        | F085 | 0.79       | no finding |
        | F085 | 0.8        | no finding |
        | F085 | 0.801      | warn       |
        | F240 | 0.85       | no finding |
