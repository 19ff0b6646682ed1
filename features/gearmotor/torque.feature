Feature: The torque of a uniGear gearmotor
  The gear must be strong enough, and the motor must deliver the torque. These are two checks.

  Background:
    Given the drive's part is NMS40-20
    And the duty's output torque is 20 Nm

  Rule: NMS-TORQUE - The gear carries M2 · fB over the duty's service factor

    Scenario Outline: An NMS40-20 has 39 Nm and an fB of 0.9
      Given the duty's output torque is <torque>
      When the design is reviewed
      Then the permissible torque comes to 35.1 Nm
      And NMS-TORQUE gives <result>
      And NMS-MOTOR gives pass
      And the verdict is <result>

      Examples:
        | torque  | result |
        | 35 Nm   | pass   |
        | 35.1 Nm | pass   |
        | 35.2 Nm | fail   |

    Scenario Outline: Between two columns the less favourable one counts
      Given the duty:
        | shocks          | <shocks> |
        | starts per hour | <starts> |
        | hours per day   | <hours>  |
      When the design is reviewed
      Then the values are:
        | fa             | <fa>     |
        | f1             | <f1>     |
        | service factor | <factor> |

      Examples:
        | shocks   | starts | hours | fa   | f1   | factor |
        | none     | 0      | 2     | 1.00 | 0.80 | 0.800  |
        | none     | 9.9    | 2.1   | 1.00 | 0.90 | 0.900  |
        | none     | 10     | 8     | 1.05 | 1.00 | 1.050  |
        | none     | 20     | 8.1   | 1.05 | 1.25 | 1.3125 |
        | moderate | 21     | 16    | 1.20 | 1.50 | 1.800  |
        | moderate | 60     | 17    | 1.25 | 1.80 | 2.250  |
        | heavy    | 120    | 4     | 1.40 | 1.50 | 2.100  |
        | heavy    | 121    | 24    | 1.50 | 2.40 | 3.600  |

    Example: The part's fB of 1.6 is not the service factor that the application needs
      Given the drive's part is NMS40-7.5
      And the duty:
        | output torque | 22 Nm |
        | shocks        | heavy |
        | hours per day | 16    |
      When the design is reviewed
      Then the values are:
        | gear factor        | 1.6      |
        | service factor     | 2.2      |
        | permissible torque | 17.45 Nm |
      And NMS-MOTOR gives pass
      But NMS-TORQUE gives fail
      And NMS-TORQUE says "its own fB is 1.6, and this duty has a service factor of 2.2"

    Scenario Outline: The engineer's own factor stands beside the table's
      Given the drive's factor <factor> is 1.5
      When the design is reviewed
      Then the permissible torque comes to 23.4 Nm
      And the factor <factor> is shown beside the table's 1

      Examples:
        | factor         |
        | fa             |
        | f1             |
        | service factor |

  Rule: NMS-MOTOR - The motor must deliver the torque, however large fB is

    Scenario Outline: An NMS25-5 has an fB of 4.1, but its motor delivers 2 Nm
      Given the drive's part is NMS25-5
      And the duty:
        | output torque | <torque> |
        | duty cycle    | 25 %     |
      When the design is reviewed
      Then NMS-TORQUE gives pass
      And NMS-MOTOR gives <result>
      And the utilisation comes to <utilisation>
      And the verdict is <result>

      Examples:
        | torque | utilisation | result |
        | 1.9 Nm | 0.95        | pass   |
        | 2 Nm   | 1.00        | pass   |
        | 2.1 Nm | 1.05        | fail   |
        | 8 Nm   | 4.00        | fail   |

    Example: A smaller motor delivers less, and leaves the gear as strong as it is
      Given the drive's motor power is 0.25 kW
      And the duty's output torque is 27 Nm
      When the design is reviewed
      Then the values are:
        | motor torque       | 26.35 Nm |
        | gear factor        | 1.332    |
        | permissible torque | 35.1 Nm  |
      And NMS-MOTOR gives fail

    Scenario Outline: The smallest listed motor that suffices is named
      Given the drive's part is NMS50-25
      And the duty's output torque is <torque>
      When the design is reviewed
      Then NMS-MOTOR says "suffices has <power>"

      Examples: 0.55 kW gives 71 Nm, so 0.25 kW gives 32.27 Nm. The size is listed with no motor under 0.18 kW
        | torque  | power   |
        | 1 Nm    | 0.18 kW |
        | 32.2 Nm | 0.25 kW |
        | 32.3 Nm | 0.37 kW |
        | 71 Nm   | 0.55 kW |

    Scenario Outline: A lighter motor suffices where the gear holds in the harsher load class that it brings
      The conveyor takes 58.86 Nm. Behind 0.75 kW it is in class 2, where an NMS90-30 carries 479 · 0.8 / 1.62 = 236.5 Nm
      and lasts 3000 h · (236.5 / 58.86)² = 48450 h. Only from 2.2 kW is it in class 1.

      Given the drive's part is NMS90-30
      And the duty:
        | output torque | not stated |
        | mechanism     | conveyor   |
        | mass          | 250 kg     |
        | friction      | 0.3        |
        | diameter      | 160 mm     |
        | linear speed  | 0.4 m/s    |
        | hours per day | 16         |
        | life          | <life>     |
      When the design is reviewed
      Then the smallest motor power comes to <power>

      Examples:
        | life    | power   |
        | 20000 h | 0.75 kW |
        | 48400 h | 0.75 kW |
        | 48500 h | 2.2 kW  |

    Example: A motor larger than the listed one is refused
      Given the drive's motor power is 0.55 kW
      When the design is reviewed
      Then the design is refused with "0.55 kW is more than the largest motor of NMS40-20, which has 0.37 kW"

    Scenario Outline: A motor type of unknown power warns until its power is stated
      Given the drive's part is NMS 30 HU - 20/1 - 63L/4
      And the drive's motor power is <power>
      And the duty's output torque is 10 Nm
      When the design is reviewed
      Then NMS-MOTOR gives <result>

      Examples:
        | power      | result |
        | not stated | warn   |
        | 0.18 kW    | pass   |
        | 0.09 kW    | fail   |

  Rule: NMS25-DUTY - The NMS25 is not for continuous duty

    Scenario Outline: It passes as an actuator, and fails in continuous duty
      Given the drive's part is <part>
      And the duty:
        | output torque | 8 Nm         |
        | duty cycle    | <duty cycle> |
      When the design is reviewed
      Then NMS25-DUTY gives <result>
      And the verdict is <verdict>

      Examples:
        | part     | duty cycle | result     | verdict |
        | NMS25-30 | 15 %       | pass       | pass    |
        | NMS25-30 | 60 %       | pass       | pass    |
        | NMS25-30 | 60.1 %     | fail       | fail    |
        | NMS25-30 | not stated | fail       | fail    |
        | NMS30-30 | 100 %      | no finding | pass    |

  Rule: NMS-PEAK - A peak is covered as far as its load class goes

    Scenario Outline: At a service factor of 1 the permissible torque is 35.1 Nm
      Given the drive's factor service factor is 1
      And the duty:
        | shocks      | <shocks> |
        | peak torque | <peak>   |
      When the design is reviewed
      Then NMS-PEAK gives <result>
      And PEAK-TORQUE gives no finding

      Examples:
        | shocks   | peak     | result    |
        | none     | 38.6 Nm  | pass      |
        | none     | 38.61 Nm | pass      |
        | none     | 38.62 Nm | unchecked |
        | moderate | 52.65 Nm | pass      |
        | moderate | 52.66 Nm | unchecked |
        | heavy    | 87.75 Nm | pass      |
        | heavy    | 87.76 Nm | unchecked |

  Rule: NMS-START - A start under load meets the static efficiency

    Scenario Outline: The motor's rated 39 Nm starts 39 · 0.55 / 0.78 = 27.5 Nm
      Catalogue motors of 0.37 kW start with 2 to 3.4 times their rated torque: 55 to 93.5 Nm.

      Given the duty:
        | output torque     | <torque>     |
        | starts under load | <under load> |
      And the drive's starting torque ratio is <ratio>
      When the design is reviewed
      Then NMS-START gives <result>

      Examples:
        | torque  | under load | ratio      | result     |
        | 55 Nm   | yes        | not stated | pass       |
        | 55.1 Nm | yes        | not stated | unchecked  |
        | 93.5 Nm | yes        | not stated | unchecked  |
        | 93.6 Nm | yes        | not stated | fail       |
        | 33 Nm   | yes        | 1.2        | pass       |
        | 33.1 Nm | yes        | 1.2        | fail       |
        | 33.1 Nm | no         | not stated | no finding |

    Example: The remedy gives the starting torque that would settle it
      Given the duty:
        | output torque     | 66 Nm |
        | starts under load | yes   |
      When the design is reviewed
      Then the remedy for NMS-START says "starts with 2.4 times its rated torque"

    Example: The smallest motor must start the load too
      With 0.25 kW an NMS63-100 runs 87.2 Nm, but is sure to start only 87.2 × 0.24 / 0.51 × 1.8 = 73.8 Nm.

      Given the drive's part is NMS63-100
      And the duty:
        | output torque     | 80 Nm |
        | starts under load | yes   |
      When the design is reviewed
      Then the smallest motor power comes to 0.37 kW

  Rule: NMS-ACCELERATION - The greatest driving torque must come from the motor

    Scenario Outline: A cycle's hardest segment against the 24 Nm of an NMS40-7.5
      Catalogue motors of 0.55 kW start with 2.1 to 3.6 times their rated torque: 50.4 to 86.4 Nm.

      Given the duty's output torque is not stated
      And the cycle:
        | output torque | output speed | time |
        | <hardest>     | 187 rpm      | 1 s  |
        | 10 Nm         | 187 rpm      | 29 s |
      And the drive:
        | part                  | NMS40-7.5 |
        | starting torque ratio | <ratio>   |
      When the design is reviewed
      Then NMS-MOTOR gives pass
      And NMS-ACCELERATION gives <result>

      Examples:
        | hardest | ratio      | result    |
        | 50.4 Nm | not stated | pass      |
        | 50.5 Nm | not stated | unchecked |
        | 86.4 Nm | not stated | unchecked |
        | 86.5 Nm | not stated | fail      |
        | 36 Nm   | 1.5        | pass      |
        | 36.1 Nm | 1.5        | fail      |

    Example: A shock does not have to come from the motor
      Given the drive's part is NMS40-7.5
      And the duty's peak torque is 40 Nm
      When the design is reviewed
      Then NMS-ACCELERATION gives no finding
      And the verdict is pass
