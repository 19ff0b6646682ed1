Feature: What the gears do when the motor is off
  A load may stay on the teeth, turn them backwards, or run into a worm that locks.

  Rule: HOLDING-BRAKE - Something must hold any load that stays at rest

    Scenario Outline: An NMS50-10 turns backwards, and an NMS50-100 locks
      Given the duty:
        | output torque  | 20 Nm   |
        | holding torque | 20 Nm   |
        | brake          | <brake> |
      And the drive's part is <part>
      When the design is reviewed
      Then HOLDING-BRAKE gives <result>

      Examples:
        | part      | brake      | result    |
        | NMS50-10  | yes        | pass      |
        | NMS50-10  | not stated | unchecked |
        | NMS50-10  | no         | fail      |
        | NMS50-100 | yes        | pass      |
        | NMS50-100 | not stated | warn      |
        | NMS50-100 | no         | warn      |

    Example: Swedrive does not say whether its gearboxes lock
      Given the duty:
        | output torque  | 20 Nm |
        | holding torque | 20 Nm |
        | brake          | no    |
      And the drive:
        | part         | F050  |
        | ratio        | 60    |
        | rated torque | 60 Nm |
      When the design is reviewed
      Then HOLDING-BRAKE gives unchecked
      And HOLDING-BRAKE says "whether a stage locks is unknown"

    Scenario Outline: A screw that lifts is held by its own friction alone, and a level one holds nothing
      Given the duty:
        | mechanism      | lead-screw |
        | mass           | 500 kg     |
        | diameter       | 24 mm      |
        | pitch          | 5 mm       |
        | friction       | 0.15       |
        | guide friction | 0.1        |
        | own bearings   | yes        |
        | incline        | <incline>  |
        | brake          | <brake>    |
      And the drive's part is NMS50-10
      When the design is reviewed
      Then HOLDING-BRAKE gives <result>

      Examples:
        | incline    | brake | result     |
        | not stated | no    | warn       |
        | not stated | yes   | pass       |
        | 0°         | no    | no finding |

    Example: A load that is gone at rest needs no brake
      Given the duty:
        | output torque | 20 Nm |
        | brake         | no    |
      And the drive's part is NMS50-10
      When the design is reviewed
      Then HOLDING-BRAKE gives no finding
      And the verdict is pass

    Scenario Outline: An axis that stands upright is a lift, whatever it is called
      Given the duty:
        | mechanism    | travelling-axis |
        | incline      | <incline>       |
        | friction     | 0               |
        | mass         | 10 kg           |
        | diameter     | 50 mm           |
        | linear speed | 0.046 m/s       |
        | brake        | no              |
      And the drive's part is NMS40-80
      When the design is reviewed
      Then HOLDING-BRAKE gives <result>

      Examples:
        | incline | result |
        | 89      | warn   |
        | 90      | fail   |

  Rule: RACK-STANDSTILL - At rest, plastic teeth bear half of their torque

    Scenario Outline: A pinion of module 3 with 25 teeth permits 15 / (1.2 × 0.85) = 14.706 Nm while it runs
      Given the duty:
        | output torque  | 5 Nm   |
        | output speed   | 25 rpm |
        | holding torque | <held> |
      And the drive:
        | part         | 26 30 100 |
        | pinion teeth | 25        |
      When the design is reviewed
      Then RACK-STANDSTILL gives <result>

      Examples:
        | held       | result     |
        | not stated | no finding |
        | 7.35 Nm    | pass       |
        | 7.36 Nm    | unchecked  |

  Rule: SELF-LOCKING - A load that must turn a worm backwards starts it from rest

    Scenario Outline: Under an efficiency of 0.5 a worm does not turn backwards, and at rest it has 0.7 of that at a crawl
      Given the duty:
        | output torque | 5 Nm          |
        | self locking  | back-drivable |
      And the drive:
        | part      | <part>      |
        | lubricant | <lubricant> |
      When the design is reviewed
      Then SELF-LOCKING gives <result>

      Examples:
        | part   | lubricant     | at a crawl | at rest | result |
        | A40U7  | synthetic oil | 0.79       | 0.55    | pass   |
        | A40U30 | synthetic oil | 0.54       | 0.38    | warn   |
        | A40U30 | mineral oil   | 0.48       | 0.34    | fail   |

  Rule: LOCKING-STOP - A locking worm should not stop more than three times its motor's inertia

    Scenario Outline: When the power fails, the teeth stop the load at once
      The motor feels the load's inertia over the square of the ratio.

      Given the duty:
        | output torque | 20 Nm     |
        | inertia       | <inertia> |
      And the drive's part is <part>
      And the motor's inertia is 0.001 kg·m²
      When the design is reviewed
      Then LOCKING-STOP gives <result>

      Examples: A worm that locks
        | part      | inertia    | result     |
        | NMS63-100 | 30 kg·m²   | no finding |
        | NMS63-100 | 30.1 kg·m² | warn       |
        | NMS63-100 | 300 kg·m²  | warn       |
        | NMS63-100 | 301 kg·m²  | unchecked  |

      Examples: A worm that lets the load run on
        | part     | inertia  | result     |
        | NMS63-10 | 30 kg·m² | no finding |

  Rule: RUN-BACK - A cycle that brakes for over ten seconds needs a brake to end it

    Scenario Outline: A minute of braking is a load that is being lowered
      Given the drive's part is NMS63-10
      And the duty's brake is <brake>
      And the cycle:
        | output torque | output speed | time   |
        | -60 Nm        | 140 rpm      | <time> |
        | 0 Nm          | 0 rpm        | 60 s   |
      When the design is reviewed
      Then RUN-BACK gives <result>

      Examples:
        | time   | brake      | result     |
        | 10 s   | no         | no finding |
        | 10.1 s | no         | warn       |
        | 60 s   | not stated | warn       |
        | 60 s   | yes        | no finding |

    Scenario Outline: On a screw that is said to be level, a working force ends with the work
      Given the duty:
        | mechanism      | ball-screw |
        | force          | 2000 N     |
        | lead           | 10 mm      |
        | output speed   | 140 rpm    |
        | incline        | <incline>  |
        | guide friction | not stated |
        | own bearings   | yes        |
      And the drive's part is NMS50-10
      When the design is reviewed
      Then RUN-BACK gives <result>

      Examples:
        | incline    | result |
        | 0          | pass   |
        | not stated | warn   |

  Rule: NMS-BRAKE - A brake on a locking gearmotor warns until its stop can be judged

    Scenario Outline: With the brake torque and the inertia, the stop is judged and the warning goes
      Given the drive's part is NMS50-100
      And the duty:
        | output torque | 20 Nm     |
        | brake         | yes       |
        | inertia       | <inertia> |
      And the motor's brake torque is 0.5 Nm
      When the design is reviewed
      Then NMS-BRAKE gives <result>

      Examples:
        | inertia    | result |
        | not stated | warn   |
        | 1 kg·m²    | note   |

  Rule: STOP-PEAK - A brake is judged although its torque is not stated, and a gearmotor bears a stop like its start

    Example: With no load at rest, a brake of the motor's rated torque is assumed
      Given the drive's part is A50U23
      And the motor's torque is 2.5 Nm
      And the duty:
        | output torque | 10 Nm   |
        | inertia       | 1 kg·m² |
        | brake         | yes     |
      When the design is reviewed
      Then in the stop case the motor torque comes to 2.50 Nm

    Example: uniGear's own order example stops more gently than it starts
      Given the drive's part is NMS 40 HU - 20/1 - 71L/4 - BR
      And the motor's brake torque is 5 Nm
      And the duty:
        | mechanism    | conveyor |
        | mass         | 100 kg   |
        | friction     | 0.3      |
        | diameter     | 120 mm   |
        | own bearings | yes      |
      When the design is reviewed
      Then STOP-PEAK gives pass

  Rule: JAM - Where the bearings set the limit, the remedy says so

    Example: A screw's thrust is too much for the bearings
      Given the drive's part is NMS50-10
      And the duty:
        | mechanism | lead-screw |
        | mass      | 70 kg      |
        | diameter  | 20 mm      |
        | pitch     | 4 mm       |
        | friction  | 0.12       |
        | brake     | yes        |
        | can jam   | yes        |
      When the design is reviewed
      Then the remedy for JAM says "that of its bearings"

  Rule: MOTOR-OVERLOAD - A run lasts at least as long as a full stroke

    Example: A lift of 100 m is no run of six seconds
      At 0.2443 m/s it takes 409 s, with 3.2 Nm from a motor of 1.7 Nm.

      Given the drive's part is A63U48
      And the motor's power is 0.25 kW
      And the duty:
        | mechanism       | hoist  |
        | mass            | 100 kg |
        | diameter        | 160 mm |
        | travel          | 100 m  |
        | duty cycle      | 10 %   |
        | starts per hour | 60     |
        | own bearings    | yes    |
      When the design is reviewed
      Then in the run case the run time comes to 409 s
      And MOTOR-OVERLOAD gives fail
