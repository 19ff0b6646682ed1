Feature: Comparing candidates
  A selection sets every maker's parts side by side, and says why the others were left out.

  Rule: All candidates stand in the same columns

    Example: A mixer
      Given a list of duties to find drives for:
        | name  | outputTorque | outputSpeed |
        | Mixer | 40 Nm        | 70 rpm      |
      When the report is written for a terminal
      Then the report contains, in this order:
        | Size        |
        | Speed       |
        | Utilisation |
        | Efficiency  |
        | Input power |
        | Locking     |
        | Verdict     |
        | Framo Morat |
        | Rejected    |

  Rule: When nothing fits, the report says what came closest

    Example: More torque than any worm set carries
      Given a list of duties to find drives for:
        | name    | outputTorque | outputSpeed | family   |
        | Crusher | 20000 Nm     | 70 rpm      | worm-set |
      When the report is written for a terminal
      Then the report opens with "FAIL Crusher"
      And the report contains, in this order:
        | No part suits this duty. |
        | What came closest        |
        | A80U20                   |
        | WORM-TORQUE              |
