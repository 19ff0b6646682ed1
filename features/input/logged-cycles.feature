Feature: A cycle from a measured log
  A log of time, torque and speed at the driven shaft takes the place of a typed cycle.

  Background:
    Given the file "pusher.yaml":
      """
      duty: {inputSpeed: 700 rpm}
      drive: {part: A40U35}
      """

  Rule: Each row of a log lasts until the next, or as long as it says

    Scenario: Time stamps, with units in the heads
      Given its measured log:
        | Time [ms] | Torque [daNm] | Speed | Current [A] |
        | 0         | 3             | 20    | 0.9         |
        | 2000      | 1             | 20    | 0.5         |
        | 4000      | 0             | 0     | 0           |
      When the file is read
      Then the cycle lasts 6 s and peaks at 30 Nm
      And the result says of the file "These columns of the log were not read: Current [A]."

    Scenario: Durations
      Given its measured log:
        | Duration | Torque | Speed |
        | 2        | 30     | 20    |
        | 8        | 10     | 20    |
        | 50       | 0      | 0     |
      When the file is read
      Then the cycle lasts 60 s and peaks at 30 Nm

  Rule: A log's peak is judged, however brief

    Scenario Outline: The teeth of A40U35 break at 139.5 Nm
      Given its measured log:
        | Duration | Torque | Speed |
        | 60       | 10     | 20    |
        | 0.01     | <peak> | 20    |
        | 60       | 0      | 0     |
      When the file is read
      Then WORM-BREAKING gives <result>

      Examples:
        | peak | result |
        | 40   | pass   |
        | 140  | fail   |

    Scenario: A long log is condensed, and keeps its one highest row
      Given the example with a measured log
      When the file is read
      Then the cycle lasts 60 s and peaks at 38.5 Nm
      And the result says of the file "condensed from 120 rows"
      And WORM-TORQUE gives pass
