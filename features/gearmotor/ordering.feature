Feature: Naming and selecting gearmotors

  Background:
    Given the duty's output torque is 20 Nm

  Rule: An order code is read and written

    Example: The catalogue's order example is 0.37 kW at 70 rpm
      Given the drive's part is NMS 40 HU – 20/1 – 71L/4 – BR
      When the design is reviewed
      Then the values are:
        | motor power  | 0.37 kW |
        | output speed | 70 rpm  |
      And the order code reads "NMS 40 HU - 20/1 - 71L/4 - BR"
      And the verdict is pass

    Scenario Outline: Any spelling gives the maker's code
      Given the drive's part is <typed>
      And the duty's brake is <brake>
      When the design is reviewed
      Then the order code reads "<code>"

      Examples:
        | typed                         | brake | code                                |
        | nms 40-20                     | yes   | NMS 40 HU - 20/1 - 71L/4 - BR       |
        | NMS63-7,5                     | no    | NMS 63 HU - 7,5/1 - 1,8 kW          |
        | NMS 63 7,5                    | no    | NMS 63 HU - 7,5/1 - 1,8 kW          |
        | NMS110A/20                    | no    | NMS 110A HU - 20/1 - 5,5 kW         |
        | NMS110-20                     | no    | NMS 110A HU - 20/1 - 5,5 kW         |
        | NMS 110 HU - 20/1 - 4 kW - TK | yes   | NMS 110A HU - 20/1 - 4 kW - BR - TK |

    Example: The code's motor counts, where it is smaller than the listed one
      Given the drive's part is NMS 40 HU - 10/1 - 71L/4
      When the design is reviewed
      Then the motor torque comes to 21.53 Nm

    Scenario Outline: A code that cannot be right is refused
      Given the drive's part is <code>
      And the drive's <key> is <value>
      When the design is reviewed
      Then the design is refused with "<words>"

      Examples:
        | code                     | key          | value   | words                                   |
        | NMS 40 HU - 50/1 - 71L/4 | mounting     | B3      | more than the largest motor of NMS40-50 |
        | NMS 40 HU - 20/1 - XY    | mounting     | B3      | nor one of the extras BR, HL            |
        | NMS 40 HU - 20/1 - 71L/4 | motor power  | 0.25 kW | 71L/4 has 0.37 kW                       |
        | NMS40-20                 | motor type   | big     | no motor type                           |
        | NMS40-20                 | ratio        | 30      | NMS40-20 has the ratio 20               |
        | NMS40-20                 | rated torque | 99 Nm   | has its own catalogue figures           |

  Rule: A gearmotor that is in no catalogue is judged by its own figures

    Background:
      Given the drive:
        | family       | gearmotor |
        | ratio        | 28        |
        | rated torque | 30 Nm     |
        | gear factor  | 1.2       |

    Example: Its rating is checked like a listed one
      Given the duty's hours per day is 24
      When the design is reviewed
      Then the values are:
        | output speed       | 50 rpm |
        | permissible torque | 24 Nm  |
      And the verdict is pass

    Scenario Outline: What it does not state stays unchecked
      Given the duty's <demand> is <value>
      And the drive's <figure> is <stated>
      When the design is reviewed
      Then <rule> gives <result>

      Examples:
        | demand            | value  | figure                  | stated     | rule         | result    |
        | radial load       | 500 N  | permissible radial load | not stated | NMS-RADIAL   | unchecked |
        | radial load       | 500 N  | permissible radial load | 500 N      | NMS-RADIAL   | pass      |
        | axial load        | 100 N  | permissible axial load  | not stated | NMS-AXIAL    | unchecked |
        | axial load        | 100 N  | permissible axial load  | 99 N       | NMS-AXIAL    | fail      |
        | starts under load | yes    | efficiency              | 0.7        | NMS-START    | unchecked |
        | self locking      | static | efficiency              | 0.7        | SELF-LOCKING | unchecked |

    Example: It needs its own fB
      Given the drive's gear factor is not stated
      When the design is reviewed
      Then the design is refused with "needs gearFactor"

    Example: A rating alone cannot stand for every candidate of a selection
      Given the drive's ratio is not stated
      And the duty's output speed is 50 rpm
      When parts are selected
      Then the design is refused with "ratedTorque holds for one unit"

  Rule: A selection offers each rating once, with its listed motor

    Background:
      Given the drive's family is gearmotor
      And the duty's output speed is 70 rpm

    Example: The smallest size that is strong enough comes first
      When the best 3 parts are selected
      Then the candidates are, best first: NMS40-20, NMS50-20, NMS63-20
      And the best candidate is NMS40-20, 0.22 kW
      And NMS30-20 is rejected for NMS-TORQUE
      And NMS25-20 is rejected for NMS25-DUTY

    Example: Tapered bearings are offered only where the standard ones will not do
      Given the duty's radial load is 2000 N
      When the best 3 parts are selected
      Then the best candidate is NMS40-20, 0.22 kW, tapered bearings
      And each candidate gives the same findings when it is reviewed

    Example: A stated motor leaves out the sizes that are too small for it
      Given the drive's motor power is 0.55 kW
      When the best 2 parts are selected
      Then the candidates are, best first: NMS50-20, NMS63-20
      And NMS40-20 is not even listed as rejected

  Rule: One duty is judged by three makers' methods

    Example: A conveyor gets ranked candidates from all three, and each reviews the same
      When the example "conveyor-duty.yaml" is selected for
      Then there are candidates for: worm-set, gearmotor, gearbox
      And NMS50-30 is a candidate
      And NMS40-30 is rejected for NMS-TORQUE
      And F050 is a candidate
      And FL40 is rejected for SWE-TORQUE
      And each candidate gives the same findings when it is reviewed

    Scenario Outline: The examples of both families pass
      When the example "<file>" is reviewed
      Then the verdict is pass

      Examples:
        | file                    |
        | gearmotor-sprocket.yaml |
        | gearbox-agitator.yaml   |
