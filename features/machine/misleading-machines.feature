Feature: Machines that look sound while they run
  Each of these would pass a check of its steady torque against the catalogue, or be given a misleading answer by one.

  Rule: A machine must start

    Example: A screw jack that runs its load, but cannot start it
      2800 kg on a Tr 40 × 7 take 109.5 Nm. The gearmotor runs 129 Nm, but starts 129 × 1.7 × 0.24 / 0.51 = 103.2 Nm.

      Given the duty:
        | mechanism    | lead-screw |
        | mass         | 2800 kg    |
        | diameter     | 40 mm      |
        | pitch        | 7 mm       |
        | thread angle | 30°        |
        | friction     | 0.15       |
        | own bearings | yes        |
      And the drive:
        | part                  | NMS63-100 |
        | starting torque ratio | 1.7       |
      When the design is reviewed
      Then in the start case the breakaway load comes to 109.5 Nm
      And the breakaway torque comes to 103.2 Nm
      And NMS-START gives fail

    Example: Two worms in a row both stick at rest
      The motor must give 130 / (23 × 0.385 × 60 × 0.27) = 0.906 Nm, and has 1.8 × 0.41 = 0.74 Nm.

      Given the duty:
        | output torque     | 130 Nm |
        | starts under load | yes    |
      And stage 1:
        | part                  | NMS30-60 |
        | motor power           | 0.06 kW  |
        | starting torque ratio | 1.8      |
      And stage 2's part is A50U23
      When the design is reviewed
      Then in the start case the breakaway motor torque comes to 0.906 Nm
      And NMS-START gives fail

    Example: An axis accelerates to the speed that it really has
      That is 0.489 m/s, and takes 500 × (0.0981 + 0.489 / 0.3) × 0.025 = 21.6 Nm: 102 % of what the rack permits.

      Given the duty:
        | mechanism         | travelling-axis |
        | mass              | 500 kg          |
        | friction          | 0.01            |
        | linear speed      | 0.46 m/s        |
        | acceleration time | 0.3 s           |
      And stage 1's part is NMS50-7.5
      And stage 2:
        | part         | 35 20 100 |
        | pinion teeth | 25        |
      When the design is reviewed
      Then the required torque comes to 21.6 Nm
      And the utilisation comes to 1.02
      And RACK-TORQUE gives fail

    Example: A cycle starts plastic gears under load 900 times an hour, though nobody said so
      Given the duty:
        | life        | 2000 h  |
        | input speed | 500 rpm |
      And the cycle:
        | output torque | output speed | time |
        | 6 Nm          | 500 rpm      | 2 s  |
        | 0 Nm          | 0 rpm        | 2 s  |
      And the drive:
        | family         | plastic-spur |
        | module         | 2            |
        | pinion teeth   | 20           |
        | wheel teeth    | 20           |
        | lubricant      | oil          |
        | face width     | 20 mm        |
        | thermal value  | 100          |
        | rolling torque | 14 Nm        |
        | bending torque | 7 Nm         |
      When the design is reviewed
      Then the KA comes to 1.40
      And POM-STRENGTH gives fail

  Rule: A machine must stay where it is left

    Example: A lift on a smooth screw comes down by itself
      Given the duty:
        | mechanism    | lead-screw |
        | mass         | 1000 kg    |
        | diameter     | 32 mm      |
        | pitch        | 10 mm      |
        | friction     | 0.01       |
        | brake        | no         |
        | own bearings | yes        |
      And the drive's part is NMS40-10
      When the design is reviewed
      Then HOLDING-BRAKE gives fail

    Example: The load stays on through a cycle's pause
      Given the duty's brake is no
      And the cycle:
        | output torque | output speed | time  |
        | 40 Nm         | 140 rpm      | 60 s  |
        | 40 Nm         | 0 rpm        | 600 s |
      And the drive's part is NMS50-10
      When the design is reviewed
      Then HOLDING-BRAKE gives fail
      And HOLDING-BRAKE says "Nothing holds the 40 Nm"

    Example: A brake does not take a lift's weight off its plastic rack
      35 kg leave 12.9 Nm on the teeth, which bear 7.35 Nm at rest.

      Given the duty:
        | mechanism    | lifting-axis |
        | mass         | 35 kg        |
        | linear speed | 0.1 m/s      |
        | brake        | yes          |
      And the drive:
        | part         | 26 30 100 |
        | pinion teeth | 25        |
      When the design is reviewed
      Then in the hold case the output torque comes to 12.9 Nm
      And RACK-STANDSTILL gives unchecked
      And the verdict is incomplete

    Example: A brake in the order code is a brake
      Given the duty:
        | mechanism | hoist  |
        | mass      | 30 kg  |
        | diameter  | 150 mm |
      And the drive's part is NMS 40 HU - 20/1 - 71L/4 - BR
      When the design is reviewed
      Then HOLDING-BRAKE gives pass
      And the verdict is pass

    Scenario Outline: A load turns a worm back from rest, so the motor's speed does not help it
      At 2800 rpm the set is 53 % efficient, but at a crawl only 45 %.

      Given the duty:
        | output torque | 10 Nm         |
        | input speed   | <speed>       |
        | duty cycle    | 20 %          |
        | self locking  | back-drivable |
      And the drive:
        | part      | A31U30      |
        | lubricant | mineral oil |
      When the design is reviewed
      Then SELF-LOCKING gives fail

      Examples:
        | speed    |
        | 2800 rpm |
        | 1400 rpm |

  Rule: A machine must survive a stop, a jam and a peak

    Example: A heavy table runs into its locking worm when the power fails
      Its 2250 kg·m² are 0.225 kg·m² at the motor, which typically has 0.0018.

      Given the duty:
        | mechanism         | turntable |
        | mass              | 2000 kg   |
        | diameter          | 3000 mm   |
        | friction          | 0.01      |
        | bearing diameter  | 600 mm    |
        | acceleration time | 30 s      |
        | own bearings      | yes       |
      And the drive:
        | part                  | NMS75-100 |
        | starting torque ratio | 2.2       |
      When the design is reviewed
      Then LOCKING-STOP says "125 times the motor's inertia"
      And the verdict is incomplete

    Example: A gearmotor of 167 Nm would strip a small plastic rack at the first obstacle
      Given the duty:
        | mechanism    | travelling-axis |
        | mass         | 20 kg           |
        | friction     | 0.1             |
        | linear speed | 0.06 m/s        |
      And stage 1's part is NMS63-30
      And stage 2:
        | part         | 26 10 100 |
        | pinion teeth | 25        |
      When the design is reviewed
      Then the permissible torque comes to 0.49 Nm
      And JAM gives warn

    Example: A screw turns a modest peak into a great thrust
      20 Nm push with 13.4 kN, on a bearing for 584 N.

      Given the duty:
        | mechanism   | lead-screw |
        | force       | 500 N      |
        | diameter    | 16 mm      |
        | pitch       | 4 mm       |
        | friction    | 0.12       |
        | peak torque | 20 Nm      |
      And the drive's part is NMS50-30
      When the design is reviewed
      Then the peak axial load comes to 13.4 kN
      And NMS-AXIAL-PEAK gives unchecked
      And the verdict is incomplete

  Rule: A long rest does not undo a long run

    Example: Two hours warm a housing through
      They are six time constants, so a duty cycle of 25 % is as hot as no pause at all.

      Given the duty's input speed is 2800 rpm
      And the cycle:
        | output torque | output speed | time |
        | 40 Nm         | 80 rpm       | 2 h  |
        | 0 Nm          | 0 rpm        | 6 h  |
      And the drive's part is A40U35
      When the design is reviewed
      Then the housing temperature comes to 124.4 °C
      And HOUSING-TEMPERATURE gives warn

    Example: An hour at 188 % burns a motor whose mean load is 95 %
      Given the cycle:
        | output torque | output speed | time |
        | 30 Nm         | 280 rpm      | 1 h  |
        | 3 Nm          | 280 rpm      | 3 h  |
      And the drive:
        | part                  | NMS40-5 |
        | starting torque ratio | 2       |
      When the design is reviewed
      Then MOTOR-TORQUE gives pass
      And MOTOR-OVERLOAD gives fail

    Example: Fourteen hours on end are continuous duty, though they are only 58 % of the day
      Given the duty's hours per day is 24
      And the cycle:
        | output torque | output speed | time |
        | 6 Nm          | 70 rpm       | 14 h |
        | 0 Nm          | 0 rpm        | 10 h |
      And the drive's part is NMS25-20
      When the design is reviewed
      Then NMS25-DUTY gives fail

    Example: A cycle of a day says how many hours the gearbox runs
      Twelve hours have a duty factor of 1.1, which makes 55 Nm of the 50.

      Given the cycle:
        | output torque | output speed | time |
        | 50 Nm         | 47 rpm       | 12 h |
        | 0 Nm          | 0 rpm        | 12 h |
      And the drive:
        | part         | F050  |
        | ratio        | 30    |
        | rated torque | 52 Nm |
      When the design is reviewed
      Then the service factor comes to 1.10
      And SWE-TORQUE gives fail

  Rule: A maker's method is not stretched

    Example: A duty factor of 0.8 does not make a real force smaller
      Given the duty:
        | output torque | 40 Nm  |
        | hours per day | 2      |
        | radial load   | 3300 N |
      And the drive:
        | part         | F050  |
        | ratio        | 60    |
        | rated torque | 60 Nm |
      When the design is reviewed
      Then the radial load comes to 3300 N
      And the permissible radial load comes to 2700 N
      And SWE-RADIAL gives fail

    Example: A shock from the driving side loads the same teeth
      The set permits 37.2 × 1.26 / 1.2 Nm.

      Given the duty:
        | output torque | 45 Nm    |
        | input speed   | 700 rpm  |
        | duty cycle    | 30 %     |
        | driver shocks | moderate |
      And the drive:
        | part      | A40U35      |
        | lubricant | mineral oil |
      When the design is reviewed
      Then the permissible torque comes to 39.06 Nm
      And WORM-TORQUE gives fail

    Example: 60 W may not even turn the largest gear
      Given the duty's output torque is 10 Nm
      And the drive:
        | part        | NMS150-100 |
        | motor power | 0.06 kW    |
      When the design is reviewed
      Then NMS-MOTOR gives unchecked
      And the verdict is incomplete

    Example: An estimate of 329 °C is more than a warning
      Given the duty:
        | output torque | 390 Nm   |
        | input speed   | 2800 rpm |
      And the drive's part is A80U30
      When the design is reviewed
      Then the housing temperature comes to 329 °C
      And the verdict is incomplete

  Rule: A stated figure is not taken on trust

    Example: An own factor of 0.3, where the table has 1.8, hides an overload
      Given the duty:
        | output torque | 150 Nm |
        | shocks        | heavy  |
        | hours per day | 24     |
      And the drive:
        | part         | F050  |
        | ratio        | 60    |
        | rated torque | 60 Nm |
        | factor f     | 0.3   |
      When the design is reviewed
      Then OWN-FACTORS-KIND gives warn
      And OWN-FACTORS-KIND says "83.3 % kinder"

    Example: An efficiency of 98 % on a flat worm hides its heat
      Given the duty's output torque is 300 Nm
      And the drive:
        | family              | worm-set |
        | centre distance     | 40 mm    |
        | starts              | 1        |
        | teeth               | 30       |
        | module              | 2 mm     |
        | worm pitch diameter | 20 mm    |
        | efficiency          | 0.98     |
        | catalog torque      | 450 Nm   |
      When the design is reviewed
      Then STATED-EFFICIENCY gives warn

    Example: Nobody vouches for grease at −55 °C
      Given the duty:
        | output torque | 15 Nm   |
        | input speed   | 700 rpm |
        | ambient       | -55 °C  |
      And the drive:
        | part      | A40U35         |
        | lubricant | mineral grease |
      When the design is reviewed
      Then AMBIENT gives unchecked
      And the verdict is incomplete

    Example: A pinion of 15 mm does not go on a shaft of 18 mm
      Given the duty:
        | mechanism    | travelling-axis |
        | mass         | 100 kg          |
        | friction     | 0.05            |
        | linear speed | 0.055 m/s       |
      And stage 1's part is NMS40-20
      And stage 2:
        | part         | 35 11 100 |
        | pinion teeth | 15        |
      When the design is reviewed
      Then PINION-SEAT gives fail

  Rule: A fix brings no new fault, and hides no change

    Example: A set that is strong enough but would run at over 200 °C is no fix
      Given the duty's output torque is 100 Nm
      And the drive's part is A40U30
      When the design is reviewed with advice
      Then a fix says "Use A80U30"
      And no fix says "A53U28"

    Example: A phenolic wheel slides too fast in any size, so every fix names the wheel
      Given the duty:
        | output torque | 2 Nm     |
        | input speed   | 2800 rpm |
      And the drive:
        | part  | A31U30   |
        | wheel | phenolic |
      When the design is reviewed with advice
      Then WORM-SLIDING-SPEED gives fail
      And every fix says "Wheel"
      And a fix says "Wheel: brass"
