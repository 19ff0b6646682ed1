Feature: What changed since the last review
  Whoever signs a review again wants to read only what is different.

  Background:
    Given an earlier review of flap actuators like the catalogue's example, but with:
      | name  | outputTorque |
      | North | 20 Nm        |
      | South | 20 Nm        |

  Rule: A change of verdict, part or margin is named

    Example: A heavier load turns the verdict
      Given a drive list of flap actuators like the catalogue's example, but with:
        | name  | outputTorque |
        | North | 20 Nm        |
        | South | 30 Nm        |
      When the report is written for a terminal
      Then the report contains "Verdict: was pass, now fail."
      And the report contains "WORM-TORQUE: was pass at 71 %, now fail at 107 %."
      And the report ends with "South: Verdict: was pass, now fail. Against the baseline: 1 changed, 1 unchanged, 0 new, 0 gone."

    Example: A margin shrinks, and the verdict stays
      Given a drive list of flap actuators like the catalogue's example, but with:
        | name  | outputTorque |
        | North | 25 Nm        |
        | South | 20 Nm        |
      When the report is written for a pull request
      Then the report contains "WORM-TORQUE: was pass at 71 %, now pass at 89 %."
      And the report does not contain "Verdict: was"

    Example: Another part
      Given a drive list of flap actuators like the catalogue's example, but with:
        | name  | outputTorque | part   |
        | North | 20 Nm        | A50U35 |
      When the report is written for a terminal
      Then the report contains "Parts: were A40U35, now A50U35."

  Rule: Designs are matched by name

    Example: Sorting the list changes nothing
      Given a drive list of flap actuators like the catalogue's example, but with:
        | name  | outputTorque |
        | South | 20 Nm        |
        | North | 20 Nm        |
      When the report is written for a terminal
      Then the report ends with "0 changed, 2 unchanged, 0 new, 0 gone."

    Example: A renamed design is new, and its old name is gone
      Given a drive list of flap actuators like the catalogue's example, but with:
        | name  | outputTorque |
        | North | 20 Nm        |
        | West  | 20 Nm        |
      When the report is written for a terminal
      Then the report ends with "1 new, 1 gone. Gone: South (was pass)."
