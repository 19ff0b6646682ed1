Feature: A jam
  When the machine is blocked, the motor gives its breakdown torque. In the examples that is 2.5 × 2.5 Nm, and a gearbox
  of 20 : 1 that is 80 % efficient makes it 100 Nm at the output.

  Background:
    Given the duty's output torque is 16 Nm
    And the drive:
      | family              | gearbox |
      | ratio               | 20      |
      | rated torque        | 500 Nm  |
      | efficiency          | 0.8     |
      | starting efficiency | 0.5     |
    And the motor:
      | torque                 | 2.5 Nm |
      | breakdown torque ratio | 2.5    |

  Rule: JAM - A jam is a note, until the duty says that the machine can jam

    Scenario Outline: Unasked, the result gives the figures and still passes
      Given the drive's rated torque is <rating>
      When the design is reviewed
      Then in the jam case the output torque comes to 100.0 Nm
      And JAM gives note
      And JAM says "<words>"
      And the verdict is pass

      Examples:
        | rating | words                                |
        | 100 Nm | which every stage bears              |
        | 60 Nm  | a limiter set to 60 Nm would save it |

    Scenario Outline: Asked, it is judged like any peak
      Given the duty's can jam is yes
      And the drive's rated torque is <rating>
      When the design is reviewed
      Then JAM gives <result>

      Examples:
        | rating  | result    |
        | 100 Nm  | pass      |
        | 99.9 Nm | unchecked |

    Scenario Outline: With no data sheet, the gears must bear the strongest motor of the size
      Catalogue motors of 0.37 kW break down at up to 3.1 × 2.524 Nm, which is 125.19 Nm at the output.

      Given the duty's can jam is yes
      And the motor:
        | torque                 | not stated |
        | breakdown torque ratio | not stated |
        | power                  | 0.37 kW    |
      And the drive's rated torque is <rating>
      When the design is reviewed
      Then JAM gives <result>

      Examples:
        | rating   | result    |
        | 125.2 Nm | pass      |
        | 125.1 Nm | unchecked |

    Scenario Outline: Teeth with a known breaking torque need a safety of 1.5
      Given the duty's can jam is yes
      And the drive:
        | family              | worm-set   |
        | ratio               | not stated |
        | rated torque        | not stated |
        | starting efficiency | not stated |
        | centre distance     | 50 mm      |
        | starts              | 2          |
        | teeth               | 40         |
        | module              | 2 mm       |
        | worm pitch diameter | 20 mm      |
        | catalog torque      | 30 Nm      |
        | breaking torque     | <breaks>   |
      When the design is reviewed
      Then JAM gives <result>

      Examples:
        | breaks   | result |
        | 150 Nm   | pass   |
        | 149.9 Nm | warn   |
        | 100 Nm   | warn   |
        | 99.9 Nm  | fail   |

    Scenario Outline: A stage with no rating has no limiter setting, and cannot be said to bear a jam
      Given the duty's can jam is <can jam>
      And the drive:
        | part         | F050       |
        | rated torque | not stated |
      When the design is reviewed
      Then JAM gives <result>
      And JAM says "<words>"

      Examples:
        | can jam    | result    | words                        |
        | not stated | note      | State canJam: yes            |
        | yes        | unchecked | no permissible peak is known |

    Scenario Outline: A limiter lets no more through than its setting
      Given the motor's torque limit is <setting>
      And the duty's can jam is <can jam>
      And the drive's rated torque is 60 Nm
      When the design is reviewed
      Then JAM gives <result>

      Examples:
        | setting | can jam    | result    |
        | 60 Nm   | yes        | pass      |
        | 60.1 Nm | yes        | unchecked |
        | 60.1 Nm | not stated | warn      |

    Example: With neither a motor nor a limiter, nothing says how hard it jams
      Given the duty's can jam is yes
      And the motor:
        | torque                 | not stated |
        | breakdown torque ratio | not stated |
      When the design is reviewed
      Then JAM gives unchecked
      And the remedy for JAM says "State the motor"

    Scenario Outline: A motor whose rated 40 Nm are over twice what a stage permits warns unasked
      Given the drive's rated torque is <rating>
      And the duty's can jam is <can jam>
      When the design is reviewed
      Then JAM gives <result>

      Examples:
        | rating  | can jam    | result     |
        | 20 Nm   | not stated | note       |
        | 19.9 Nm | not stated | warn       |
        | 19.9 Nm | no         | no finding |

  Rule: TORQUE-LIMIT - A limiter must let the machine's own load through

    Scenario Outline: It must not slip while the machine runs, holds or gathers speed
      Bringing 2 kg·m² to 70 rpm in a second adds 14.66 Nm to the 16 Nm.
      The limiter sits between the brake and the load, so like a brake it must hold 1.5 times the load at rest.

      Given the motor's torque limit is <setting>
      And the duty:
        | holding torque    | <held>    |
        | inertia           | <inertia> |
        | acceleration time | <ramp>    |
      When the design is reviewed
      Then TORQUE-LIMIT gives <result>

      Examples:
        | setting | held       | inertia    | ramp       | result |
        | 16 Nm   | not stated | not stated | not stated | pass   |
        | 15.9 Nm | not stated | not stated | not stated | fail   |
        | 45 Nm   | 30 Nm      | not stated | not stated | pass   |
        | 44.9 Nm | 30 Nm      | not stated | not stated | fail   |
        | 30.7 Nm | not stated | 2 kg·m²    | 1 s        | pass   |
        | 30.6 Nm | not stated | 2 kg·m²    | 1 s        | fail   |

    Example: While it slips, the limiter sets the time to stop
      10 kg·m² at 7.33 rad/s are stopped by 45 − 30 Nm.

      Given the motor:
        | torque limit | 45 Nm |
        | brake torque | 20 Nm |
      And the duty:
        | holding torque | 30 Nm    |
        | inertia        | 10 kg·m² |
      When the design is reviewed
      Then in the stop case the stopping time comes to 4.89 s
