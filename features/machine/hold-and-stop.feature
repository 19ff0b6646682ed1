Feature: Holding and stopping the load
  The examples hold 25 Nm through a gearbox of 20 : 1 that is 80 % efficient. Its losses help, so 25 × 0.8 / 20 = 1 Nm
  reaches the motor's shaft, where the brake sits.

  Background:
    Given the duty:
      | output torque  | 25 Nm |
      | holding torque | 25 Nm |
    And the drive:
      | family              | gearbox |
      | ratio               | 20      |
      | rated torque        | 500 Nm  |
      | efficiency          | 0.8     |
      | starting efficiency | 0.5     |

  Rule: BRAKE-TORQUE - A brake should have twice the torque that it holds, and must have 1.5 times

    Scenario Outline: A stated brake is judged
      Given the motor's brake torque is <brake>
      When the design is reviewed
      Then in the hold case the motor torque comes to 1.000 Nm
      And BRAKE-TORQUE gives <result>
      And the verdict is <result>

      Examples:
        | brake   | result |
        | 1.49 Nm | fail   |
        | 1.5 Nm  | warn   |
        | 1.99 Nm | warn   |
        | 2 Nm    | pass   |

    Example: Otherwise the result names the brake to order
      Given the duty's brake is yes
      When the design is reviewed
      Then BRAKE-TORQUE gives note
      And BRAKE-TORQUE says "needs 2 Nm"

  Rule: BRAKE-STATED - A design cannot both have a brake and have none

    Scenario Outline: A brake torque shows a brake, but a duty that denies it is believed
      Given the motor's brake torque is 3 Nm
      And the duty's brake is <brake>
      When the design is reviewed
      Then BRAKE-STATED gives <result>
      And HOLDING-BRAKE gives <holding>

      Examples:
        | brake      | result     | holding   |
        | yes        | no finding | pass      |
        | not stated | no finding | pass      |
        | no         | warn       | unchecked |

  Rule: STOP-PEAK - Every stage must bear a braked stop

    Background:
      The brake stops 0.001 + 4.5 / 400 × 0.8 = 0.01 kg·m². With 3 Nm it slows the motor by (3 − 1) / 0.01 = 200 rad/s²,
      so while lowering the output carries 25 + 4.5 × 200 / 20 = 70 Nm.

      Given the duty's inertia is 4.5 kg·m²
      And the motor:
        | torque       | 2.5 Nm      |
        | inertia      | 0.001 kg·m² |
        | brake torque | 3 Nm        |

    Example: The result says how long and how far the load runs on
      It takes 0.01 × 1400 / (9.55 × 2) seconds, at half of 70 rpm on average.

      When the design is reviewed
      Then the stop case has:
        | output torque  | 70.0 Nm |
        | stopping time  | 0.733 s |
        | stopping angle | 154     |

    Scenario Outline: A stated brake is judged like any peak, and an assumed one can only warn
      The brake to order has 2 Nm, and puts 25 + 4.5 × 100 / 20 = 47.5 Nm on the output.

      Given the duty's brake is yes
      And the motor's brake torque is <brake>
      And the drive's rated torque is <rating>
      When the design is reviewed
      Then STOP-PEAK gives <result>

      Examples:
        | brake      | rating  | result    |
        | 3 Nm       | 70 Nm   | pass      |
        | 3 Nm       | 69.9 Nm | unchecked |
        | not stated | 47.5 Nm | pass      |
        | not stated | 47.4 Nm | warn      |

    Example: The remedy gives the strongest brake that the gears bear
      A rating of 61 Nm leaves 36 Nm to spare: 1 + 0.01 × 36 × 20 / 4.5 = 2.6 Nm.

      Given the drive's rated torque is 61 Nm
      When the design is reviewed
      Then the remedy for STOP-PEAK says "Keep the brakeTorque to 2.6 Nm"

    Example: A stage with no rating cannot be said to bear it
      Given the drive:
        | part         | F050       |
        | rated torque | not stated |
      When the design is reviewed
      Then STOP-PEAK gives unchecked
      And STOP-PEAK says "no permissible peak is known"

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
      When the design is reviewed
      Then STOP-PEAK gives <result>

      Examples:
        | breaks   | result |
        | 105 Nm   | pass   |
        | 104.9 Nm | warn   |
        | 70 Nm    | warn   |
        | 69.9 Nm  | fail   |

    Example: Without an inertia the report says that the stop is open
      Given the duty's inertia is not stated
      When the design is reviewed
      Then STOP-PEAK gives no finding
      And the report lists "Stopping time and peak" as not checked
