Feature: Gating a merge on the review
  A design office keeps its drive list under version control, and reviews it at each change.

  Rule: Only a design that is known to hold gets through

    Scenario Outline: A design that <standing>
      Given a drive list of flap actuators like the catalogue's example, but with:
        | outputTorque | housingTemperature | radialLoad |
        | <torque>     | 50 °C              | <pull>     |
      When the report is written for a build server
      Then the build server <answer>

      Examples:
        | standing                  | torque | pull  | answer                 |
        | passes                    | 25 Nm  |       | lets the merge through |
        | fails                     | 30 Nm  |       | blocks the merge       |
        | cannot be checked in full | 25 Nm  | 500 N | blocks the merge       |
        | cannot be read            | much   |       | blocks the merge       |

    Example: Two designs of one name stay two tests, so that neither hides the other
      Given a drive list of flap actuators like the catalogue's example, but with:
        | name | outputTorque |
        | Flap | 25 Nm        |
        | Flap | 30 Nm        |
      When the report is written for a build server
      Then the build server lists the tests:
        | Flap     |
        | Flap (2) |

  Rule: A warning blocks a merge only where the office says so

    Background:
      Given a drive list of flap actuators like the catalogue's example, but with:
        | housingTemperature | waivers                                 |
        | 85 °C              | HOUSING-TEMPERATURE: Forced air cooling |

    Example: As a rule
      When the report is written for a build server
      Then the build server lets the merge through

    Example: In a strict office
      When the report is written for a build server where warnings count
      Then the build server blocks the merge

  Rule: A pull request shows all verdicts first, and a design's name only as text

    Example: A name that looks like markup
      Given a drive list of flap actuators like the catalogue's example, but with:
        | name         | outputTorque |
        | North        | 20 Nm        |
        | <b>South</b> | 30 Nm        |
      When the report is written for a pull request
      Then the report contains, in this order:
        | 2 designs: 1 fail, 1 pass. |
        | North                      |
        | South                      |
        | Checks                     |
      And the report does not contain "<b>"
