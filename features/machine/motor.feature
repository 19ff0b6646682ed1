Feature: The motor of a running machine
  The examples drive a gearbox of 20 : 1 that is 80 % efficient, so each Nm of the motor gives 16 Nm at the output.
  A motor of 2.5 Nm gives 40 Nm. One of 0.37 kW has 9550 × 0.37 / 1400 = 2.524 Nm, and gives 40.38 Nm.

  Background:
    Given the duty's output torque is 20 Nm
    And the drive:
      | family              | gearbox |
      | ratio               | 20      |
      | rated torque        | 500 Nm  |
      | efficiency          | 0.8     |
      | starting efficiency | 0.5     |

  Rule: MOTOR-SIZE - A design without a motor is told the smallest standard one

    Scenario Outline: It must run the load, and be sure to start it
      At rest with an efficiency of 0.25, 40 Nm take 8 Nm. A motor of 0.55 kW is sure of only 3.752 × 2.1 = 7.88 Nm.

      Given the duty:
        | output torque     | <torque>     |
        | starts under load | <under load> |
      And the drive's starting efficiency is 0.25
      When the design is reviewed
      Then MOTOR-SIZE gives note
      And MOTOR-SIZE says "<motor>, 4 poles"
      And MOTOR-TORQUE gives no finding
      And the verdict is pass

      Examples:
        | torque  | under load | motor   |
        | 40.3 Nm | no         | 0.37 kW |
        | 40.4 Nm | no         | 0.55 kW |
        | 39.3 Nm | yes        | 0.55 kW |
        | 40 Nm   | yes        | 0.75 kW |

    Example: A design that has its motor is told no other
      Given the motor's power is 0.37 kW
      When the design is reviewed
      Then MOTOR-SIZE gives no finding
      And the verdict is pass

  Rule: MOTOR-DELIVERS - A motor with no load asks what the drive delivers

    Background:
      Given the duty's output torque is not stated
      And the motor's torque is 2.5 Nm

    Scenario Outline: The gears are judged at the motor's rated torque
      Given the drive's rated torque is <rating>
      When the design is reviewed
      Then MOTOR-DELIVERS says "delivers 40 Nm at the output"
      And SWE-TORQUE gives <result>

      Examples:
        | rating  | result |
        | 40 Nm   | pass   |
        | 39.9 Nm | fail   |

    Example: Unknown losses count as none, which is hardest on the gears
      Given the drive:
        | efficiency          | not stated |
        | starting efficiency | not stated |
      When the design is reviewed
      Then MOTOR-DELIVERS says "Without losses that is 50 Nm"

  Rule: MOTOR-TORQUE - On average a motor gives no more than its rated torque

    Background:
      Given the motor's torque is 2.5 Nm

    Scenario Outline: A steady load
      Given the duty's output torque is <torque>
      When the design is reviewed
      Then MOTOR-TORQUE gives <result>
      And the verdict is <result>

      Examples:
        | torque  | result |
        | 39.9 Nm | pass   |
        | 40 Nm   | pass   |
        | 40.1 Nm | fail   |

    Scenario Outline: Warm or thin air cools it less
      Given the duty:
        | output torque | <torque>   |
        | ambient       | <ambient>  |
        | altitude      | <altitude> |
      When the design is reviewed
      Then MOTOR-TORQUE gives <result>

      Examples: 0.95, 0.90, 0.85 and 0.80 for the heat
        | ambient | altitude | torque  | result |
        | 40 °C   | 1000 m   | 40 Nm   | pass   |
        | 45 °C   | 0 m      | 38 Nm   | pass   |
        | 45 °C   | 0 m      | 38.1 Nm | fail   |
        | 50 °C   | 0 m      | 36 Nm   | pass   |
        | 50 °C   | 0 m      | 36.1 Nm | fail   |
        | 55 °C   | 0 m      | 34 Nm   | pass   |
        | 55 °C   | 0 m      | 34.1 Nm | fail   |
        | 60 °C   | 0 m      | 32 Nm   | pass   |
        | 60 °C   | 0 m      | 32.1 Nm | fail   |

      Examples: 0.94, 0.86 and 0.77 for the height, and both together
        | ambient | altitude | torque  | result |
        | 20 °C   | 2000 m   | 37.6 Nm | pass   |
        | 20 °C   | 2000 m   | 37.7 Nm | fail   |
        | 20 °C   | 3000 m   | 34.4 Nm | pass   |
        | 20 °C   | 3000 m   | 34.5 Nm | fail   |
        | 20 °C   | 4000 m   | 30.8 Nm | pass   |
        | 20 °C   | 4000 m   | 30.9 Nm | fail   |
        | 50 °C   | 2000 m   | 33.8 Nm | pass   |
        | 50 °C   | 2000 m   | 33.9 Nm | fail   |

    Scenario Outline: Over a cycle the root mean square counts, pauses included
      50 Nm for 64 s in every 100 warm the motor as 50 × √0.64 = 40 Nm do.

      Given the duty's output torque is not stated
      And the cycle:
        | output torque | output speed | time    |
        | 50 Nm         | 70 rpm       | 64 s    |
        | 0 Nm          | 0 rpm        | <pause> |
      When the design is reviewed
      Then MOTOR-TORQUE gives <result>

      Examples:
        | pause | result |
        | 36 s  | pass   |
        | 35 s  | fail   |

    Scenario Outline: Unknown losses can fail a motor, but never pass it
      Given the duty's output torque is <torque>
      And the drive:
        | efficiency          | not stated |
        | starting efficiency | not stated |
      When the design is reviewed
      Then MOTOR-TORQUE gives <result>

      Examples:
        | torque  | result    |
        | 5 Nm    | unchecked |
        | 50 Nm   | unchecked |
        | 50.1 Nm | fail      |

  Rule: MOTOR-OVERLOAD - The longer an overload lasts, the smaller it must be

    Scenario Outline: One heavy stretch in ten light hours
      Given the motor's torque is 2.5 Nm
      And the duty's output torque is not stated
      And the cycle:
        | output torque | output speed | time   |
        | <torque>      | 70 rpm       | <time> |
        | 1 Nm          | 70 rpm       | 10 h   |
      When the design is reviewed
      Then MOTOR-TORQUE gives pass
      And MOTOR-OVERLOAD gives <result>

      Examples: Whatever the motor can give, for 15 seconds
        | torque | time   | result |
        | 70 Nm  | 15 s   | pass   |
        | 70 Nm  | 15.1 s | fail   |

      Examples: 1.35 times the rated torque for 10 minutes
        | torque  | time  | result |
        | 54 Nm   | 600 s | pass   |
        | 54.1 Nm | 600 s | fail   |
        | 54 Nm   | 601 s | fail   |

      Examples: 1.15 times for 30 minutes
        | torque  | time   | result |
        | 46 Nm   | 1800 s | pass   |
        | 46.1 Nm | 1800 s | fail   |
        | 46 Nm   | 1801 s | fail   |

      Examples: 1.05 times for an hour, and no overload beyond
        | torque  | time   | result     |
        | 42 Nm   | 3600 s | pass       |
        | 42.1 Nm | 3600 s | fail       |
        | 42 Nm   | 3601 s | fail       |
        | 40 Nm   | 5 h    | no finding |

  Rule: MOTOR-SITE - Beyond the derating tables nothing says what a motor gives

    Scenario Outline: They end at 60 °C and at 4000 m
      Given the motor's power is 0.37 kW
      And the duty:
        | ambient  | <ambient>  |
        | altitude | <altitude> |
      When the design is reviewed
      Then MOTOR-SITE gives <result>

      Examples:
        | ambient | altitude | result     |
        | 60 °C   | 0 m      | no finding |
        | 60.1 °C | 0 m      | unchecked  |
        | 20 °C   | 4000 m   | no finding |
        | 20 °C   | 4001 m   | unchecked  |

  Rule: MOTOR-SPEED - On the mains a motor has one speed

    Scenario Outline: More than 10 % off it takes an inverter, and over twice that speed nothing is known
      Given the motor:
        | power     | 0.37 kW   |
        | poles     | 4         |
        | frequency | 50 Hz     |
        | starter   | <starter> |
      And the duty's input speed is <speed>
      When the design is reviewed
      Then MOTOR-SPEED gives <result>

      Examples:
        | speed    | starter    | result     |
        | 1541 rpm | not stated | note       |
        | 1540 rpm | not stated | no finding |
        | 1260 rpm | not stated | no finding |
        | 1259 rpm | not stated | note       |
        | 700 rpm  | inverter   | note       |
        | 2800 rpm | inverter   | note       |
        | 2801 rpm | inverter   | unchecked  |
        | 1260 rpm | direct     | no finding |
        | 1259 rpm | direct     | fail       |

    Scenario Outline: Poles and frequency give the speed where the duty states none
      Given the motor:
        | power     | 0.75 kW     |
        | poles     | <poles>     |
        | frequency | <frequency> |
      When the design is reviewed
      Then in the run case the output speed comes to <output>
      And MOTOR-SPEED gives no finding

      Examples:
        | poles | frequency | output  |
        | 2     | 50 Hz     | 140 rpm |
        | 4     | 50 Hz     | 70 rpm  |
        | 6     | 50 Hz     | 47 rpm  |
        | 4     | 60 Hz     | 85 rpm  |

    Example: A motor that is known by its torque alone may be of any kind
      Given the motor's torque is 2.5 Nm
      And the duty's input speed is 300 rpm
      When the design is reviewed
      Then MOTOR-SPEED gives no finding

    Scenario Outline: Under half its speed the motor's fan is too slow for more than half its torque
      Half of 40.38 Nm is 20.19 Nm.

      Given the motor:
        | power     | 0.37 kW |
        | poles     | 4       |
        | frequency | 50 Hz   |
      And the duty's input speed is <speed>
      And the duty's output torque is <torque>
      When the design is reviewed
      Then MOTOR-SPEED gives <result>

      Examples:
        | speed   | torque  | result |
        | 700 rpm | 30 Nm   | note   |
        | 699 rpm | 20.1 Nm | note   |
        | 699 rpm | 20.3 Nm | warn   |

    Scenario Outline: On the mains it has no other speed for longer than a run-up
      Given the motor's power is 0.37 kW
      And the motor's starter is direct
      And the duty's output torque is not stated
      And the cycle:
        | output torque | output speed | time   |
        | 20 Nm         | 7 rpm        | <time> |
        | 20 Nm         | 70 rpm       | 10 h   |
      When the design is reviewed
      Then MOTOR-SPEED gives <result>

      Examples:
        | time   | result     |
        | 2 s    | no finding |
        | 2.01 s | fail       |

    Scenario Outline: A minute of creeping under load is too long for its fan
      Given the motor's power is 0.37 kW
      And the duty's output torque is not stated
      And the cycle:
        | output torque | output speed | time   |
        | 30 Nm         | 7 rpm        | <time> |
        | 20 Nm         | 70 rpm       | 10 h   |
      When the design is reviewed
      Then MOTOR-SPEED gives <result>

      Examples:
        | time   | result     |
        | 60 s   | no finding |
        | 60.1 s | warn       |

    Example: A cycle of two speeds is ordered with an inverter
      Given the motor's power is 0.37 kW
      And the duty's output torque is not stated
      And the cycle:
        | output torque | output speed | time |
        | 20 Nm         | 75 rpm       | 20 s |
        | 20 Nm         | 35 rpm       | 3 s  |
      When the design is reviewed
      Then the order list has "Inverter, for 1400 rpm at the motor" with no code

    Example: A motor for 1750 rpm is ordered for 60 Hz
      Given the motor's power is 0.37 kW
      And the duty's input speed is 1750 rpm
      When the design is reviewed
      Then the order list has "Three-phase motor, 0.37 kW, 4 poles, 60 Hz" with no code

  Rule: MOTOR-STARTS - Direct starts heat the motor

    Scenario Outline: A heavy rotor, started ever more often
      With 5 − 1.25 Nm to spare, a run-up takes 0.391 s. The mean may reach 110 % of 2.5 Nm.
      At five times the rated current, that allows 357.2 starts an hour; at the starting torque alone, 2357.3.

      Given the motor:
        | torque                | 2.5 Nm     |
        | starting torque ratio | 2          |
        | inertia               | 0.01 kg·m² |
        | starter               | direct     |
      And the duty's starts per hour is <starts>
      When the design is reviewed
      Then MOTOR-STARTS gives <result>

      Examples:
        | starts | result     |
        | 357    | no finding |
        | 358    | warn       |
        | 2357   | warn       |
        | 2358   | fail       |

  Rule: MOTOR-STATED - No induction motor starts with over five times its rated torque

    Scenario Outline: The starting current is not the starting torque
      Given the motor's power is 0.37 kW
      And the motor's starting torque ratio is <ratio>
      When the design is reviewed
      Then MOTOR-STATED gives <result>

      Examples:
        | ratio | result     |
        | 5     | no finding |
        | 5.01  | warn       |
