Feature: Starting the machine
  A motor first breaks the load away, through gears that are less efficient at rest. Then it brings every mass to speed.
  The examples drive a gearbox of 20 : 1 that is 80 % efficient when it runs, and 50 % at rest.
  Catalogue motors of 0.37 kW have 2.524 Nm, and start with 2 to 3.4 times that: 5.048 to 8.581 Nm.

  Background:
    Given the duty's output torque is 16 Nm
    And the drive:
      | family              | gearbox |
      | ratio               | 20      |
      | rated torque        | 500 Nm  |
      | efficiency          | 0.8     |
      | starting efficiency | 0.5     |

  Rule: MOTOR-START - The motor must break the load away

    Background:
      Given the duty's starts under load is yes

    Scenario Outline: The weakest motor of its size may pass, and the strongest may fail
      They start 50.48 and 85.81 Nm.

      Given the motor's power is 0.37 kW
      And the duty's output torque is <torque>
      When the design is reviewed
      Then MOTOR-START gives <result>

      Examples:
        | torque  | result    |
        | 50.4 Nm | pass      |
        | 50.5 Nm | unchecked |
        | 85.8 Nm | unchecked |
        | 85.9 Nm | fail      |

    Scenario Outline: The data sheets settle it
      Given the motor:
        | torque                | 2.5 Nm |
        | starting torque ratio | 2      |
      And the drive's starting efficiency is <at rest>
      And the duty's output torque is <torque>
      When the design is reviewed
      Then MOTOR-START gives <result>

      Examples: 5 Nm × 20 × 0.5
        | at rest | torque  | result |
        | 0.5     | 50 Nm   | pass   |
        | 0.5     | 50.1 Nm | fail   |

      Examples: A gearbox that states no starting efficiency has 45 % to 100 % of its running one
        | at rest    | torque  | result    |
        | not stated | 36 Nm   | pass      |
        | not stated | 36.1 Nm | unchecked |
        | not stated | 80 Nm   | unchecked |
        | not stated | 80.1 Nm | fail      |

    Example: The remedy names the figure that would settle it
      60 Nm take 6 Nm at the motor, which is 2.38 times its rated torque.

      Given the motor's power is 0.37 kW
      And the duty's output torque is 60 Nm
      When the design is reviewed
      Then in the start case the breakaway motor torque comes to 6.00 Nm
      And the remedy for MOTOR-START says "2.38 times"

    Example: An idle start asks nothing of the motor
      Given the motor's power is 0.37 kW
      And the duty's starts under load is no
      When the design is reviewed
      Then MOTOR-START gives no finding

  Rule: START-LOAD - A machine starts against its load, whatever the duty says

    Scenario Outline: A hoist's 20 kg hang on its drum of 200 mm before it turns
      Given the duty:
        | output torque     | not stated |
        | mechanism         | hoist      |
        | mass              | 20 kg      |
        | diameter          | 200 mm     |
        | starts under load | <stated>   |
      When the design is reviewed
      Then in the start case the breakaway load comes to 19.6 Nm
      And START-LOAD gives <result>

      Examples:
        | stated     | result     |
        | no         | note       |
        | not stated | no finding |
        | yes        | no finding |

  Rule: START-RAMP - Only an inverter keeps to a ramp

    Scenario Outline: The duty asks for two seconds
      Given the duty:
        | inertia           | 2 kg·m² |
        | acceleration time | 2 s     |
      And the motor:
        | power   | 0.37 kW   |
        | starter | <starter> |
      When the design is reviewed
      Then START-RAMP gives <result>

      Examples:
        | starter    | result     |
        | inverter   | no finding |
        | not stated | note       |
        | direct     | warn       |

  Rule: MOTOR-ACCELERATION - The greatest driving torque must come from the motor

    Scenario Outline: A cycle's hardest second, against the 80.77 to 137.30 Nm that motors of 0.37 kW give
      Given the duty's output torque is not stated
      And the cycle:
        | output torque | output speed | time |
        | <hardest>     | 70 rpm       | 1 s  |
        | 10 Nm         | 70 rpm       | 59 s |
      And the motor's power is 0.37 kW
      When the design is reviewed
      Then MOTOR-ACCELERATION gives <result>

      Examples:
        | hardest  | result    |
        | 80.7 Nm  | pass      |
        | 80.8 Nm  | unchecked |
        | 137.2 Nm | unchecked |
        | 137.4 Nm | fail      |

    Scenario Outline: Along a ramp the motor also speeds up its own rotor
      The load takes (16 + 2 × 7.330 / 0.5) / 16 = 2.833 Nm, and the rotor 0.001 × 146.6 / 0.5 = 0.293 Nm.

      Given the duty:
        | inertia           | 2 kg·m² |
        | acceleration time | 0.5 s   |
      And the motor:
        | torque                | 2 Nm        |
        | inertia               | 0.001 kg·m² |
        | starting torque ratio | <ratio>     |
      When the design is reviewed
      Then in the start case the accelerating motor torque comes to 3.126 Nm
      And MOTOR-ACCELERATION gives <result>

      Examples:
        | ratio | result |
        | 1.57  | pass   |
        | 1.56  | fail   |

    Scenario Outline: A run of seconds cannot overheat the motor, but can stall it
      The motor is sure to give 16 × 5.048 = 80.8 Nm, and none gives over 137.3 Nm.

      Given the motor's power is 0.37 kW
      And the duty:
        | output torque | <torque> |
        | duty cycle    | 2 %      |
      When the design is reviewed
      Then MOTOR-ACCELERATION gives <result>

      Examples:
        | torque | result    |
        | 80 Nm  | pass      |
        | 81 Nm  | unchecked |
        | 138 Nm | fail      |

  Rule: MOTOR-RUN-UP - On the mains a motor must be up to speed within 15 seconds

    Scenario Outline: The 4 Nm that the load leaves of the motor's 5 Nm speed up a flywheel
      That takes 146.6 × (0.001 + J / 320) / 4 seconds.

      Given the motor:
        | torque                | 2.5 Nm      |
        | starting torque ratio | 2           |
        | inertia               | 0.001 kg·m² |
      And the duty's inertia is <flywheel>
      When the design is reviewed
      Then in the start case the starting time comes to <time>
      And MOTOR-RUN-UP gives <result>

      Examples:
        | flywheel  | time    | result     |
        | 130 kg·m² | 14.93 s | no finding |
        | 131 kg·m² | 15.04 s | warn       |

  Rule: START-PEAK - Every stage must bear a start direct on line

    Background:
      The motor gains (5 − 1) / (0.001 + 2.88 / 320) = 400 rad/s², so the output carries 16 + 2.88 × 400 / 20 = 73.6 Nm.

      Given the duty's inertia is 2.88 kg·m²
      And the motor:
        | torque                | 2.5 Nm      |
        | starting torque ratio | 2           |
        | inertia               | 0.001 kg·m² |

    Example: The motor sets the peak, not the load
      When the design is reviewed
      Then the start case has:
        | motor torque  | 5.00 Nm |
        | output torque | 73.6 Nm |
        | starting time | 0.367 s |
      And the verdict is pass

    Scenario Outline: An assumed direct start warns, and a stated one is judged like any peak
      Given the drive's rated torque is <rating>
      And the motor's starter is <starter>
      When the design is reviewed
      Then START-PEAK gives <result>

      Examples:
        | rating  | starter    | result     |
        | 73.6 Nm | not stated | pass       |
        | 73.5 Nm | not stated | warn       |
        | 73.6 Nm | direct     | pass       |
        | 73.5 Nm | direct     | unchecked  |
        | 73.5 Nm | inverter   | no finding |

    Scenario Outline: A warning goes by the median motor, and a stated start passes only with the strongest
      Starting with 2.4 and 3.4 times its rated torque, a motor of 0.37 kW puts 88.83 and 125.17 Nm on the output.

      Given the motor:
        | torque                | not stated |
        | starting torque ratio | not stated |
        | power                 | 0.37 kW    |
        | starter               | <starter>  |
      And the drive's rated torque is <rating>
      When the design is reviewed
      Then START-PEAK gives <result>

      Examples:
        | rating   | starter    | result    |
        | 88.9 Nm  | not stated | pass      |
        | 88.8 Nm  | not stated | warn      |
        | 125.2 Nm | direct     | pass      |
        | 125.1 Nm | direct     | unchecked |

    Example: The remedy gives the shortest ramp
      A rating of 50 Nm leaves 34 Nm to spare: 2.88 × 7.330 / 34 = 0.621 s.

      Given the drive's rated torque is 50 Nm
      When the design is reviewed
      Then the remedy for START-PEAK says "accelerationTime of 0.621 s or more"

    Example: A stage with no rating cannot be said to bear it
      Given the drive:
        | part         | F050       |
        | rated torque | not stated |
      And the motor's starter is direct
      When the design is reviewed
      Then START-PEAK gives unchecked
      And START-PEAK says "no permissible peak is known"

    Scenario Outline: Teeth with a known breaking torque need a safety of 1.5
      Given the drive:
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
      And the motor's starter is direct
      When the design is reviewed
      Then START-PEAK gives <result>

      Examples:
        | breaks   | result |
        | 110.4 Nm | pass   |
        | 110.3 Nm | warn   |
        | 73.6 Nm  | warn   |
        | 73.5 Nm  | fail   |

    Example: Without an inertia the report says that the peak is open
      Given the duty's inertia is not stated
      When the design is reviewed
      Then START-PEAK gives no finding
      And the report lists "peak of a start on the mains" as not checked
