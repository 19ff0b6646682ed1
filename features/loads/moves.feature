Feature: A move in place of a speed
  Engineers often know a distance and a time, or an acceleration, and not the speed or the ramp that follow.

  Background:
    Given the duty:
      | mechanism | travelling-axis |
      | mass      | 100 kg          |
      | friction  | 0.1             |
      | diameter  | 100 mm          |
      | distance  | 1100 mm         |
    And the drive:
      | family | belt |
      | ratio  | 10   |

  Scenario Outline: The ramps leave less time at the top speed
    Given the duty:
      | move time | 2 s     |
      | <key>     | <value> |
    When the design is reviewed
    Then the load's linear speed comes to <speed>

    Examples:
      | key               | value    | speed      |
      | acceleration time | 0.5 s    | 0.7333 m/s |
      | acceleration time | 1 s      | 1.100 m/s  |
      | acceleration      | 1.1 m/s² | 1.100 m/s  |
      | acceleration      | 2 m/s²   | 0.6584 m/s |

  Scenario Outline: A move that cannot be made is refused, with what it would take
    Given the duty:
      | move time | 2 s     |
      | <key>     | <value> |
    When the design is reviewed
    Then the design is refused with "<words>"

    Examples:
      | key               | value  | words             |
      | acceleration time | 1.1 s  | 1 s at most       |
      | acceleration      | 1 m/s² | at least 1.1 m/s² |

  Example: The ramps of a short move count towards wear and heat
    At 140 rpm the axis runs at 0.733 m/s and takes 2.0006 s. Friction takes 4.905 Nm, and each ramp 7.330 Nm.
    Half the time is on a ramp: √(4.905² + 7.330² / 2) = 7.136 Nm.

    Given the duty's move time is 2 s
    When the design is reviewed
    Then the load's real move time comes to 2.001 s
    And the load's accelerating torque comes to 12.24 Nm
    And the output torque comes to 7.14 Nm

  Example: Each move is a start
    Moves of 2 s that fill a quarter of the hour are 450.

    Given the duty:
      | move time  | 2 s  |
      | duty cycle | 25 % |
    When the design is reviewed
    Then the load's starts per hour comes to 450

  Example: A move must fit into the travel
    Given the duty:
      | move time | 2 s     |
      | travel    | 1099 mm |
    When the design is reviewed
    Then the design is refused with "cannot be more than the travel of 1099 mm"
