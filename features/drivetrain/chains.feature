Feature: Chains of stages
  Speed runs from the motor to the load. Torque and shaft loads run back.

  Example: Two worm sets, with efficiencies of 0.75 and 0.68
    Given the duty's output torque is 100 Nm
    And stage 1's part is A31U10
    And stage 2's part is A63U19
    When the design is reviewed
    Then the input speed of stage 2 comes to 140.0 rpm
    And the output torque of stage 1 comes to 7.740 Nm
    And the whole drive's ratio comes to 190.0
    And the whole drive's efficiency comes to 0.510
    And the whole drive's motor power comes to 0.1513 kW
    And the whole drive's starting torque comes to 2.106 Nm
    And the whole drive's yearly loss comes to 148.3 kWh

  Example: A gearmotor drives a spur pair, and that a rack
    The axis needs 490.5 N, which is 12.26 Nm at the pinion of 50 mm. Each mesh passes on 0.97 of the power.

    Given the duty:
      | mechanism    | lifting axis |
      | mass         | 50 kg        |
      | linear speed | 0.09 m/s     |
      | brake        | yes          |
    And stage 1's part is NMS40-20
    And stage 2:
      | family       | spur  |
      | module       | 2 mm  |
      | pinion teeth | 25    |
      | wheel teeth  | 50    |
      | face width   | 20 mm |
    And stage 3:
      | part         | 35 21 100 |
      | pinion teeth | 25        |
      | pinion       | hardened  |
    When the design is reviewed
    Then the output torque of stage 3 comes to 12.26 Nm
    And the output torque of stage 2 comes to 12.64 Nm
    And the output torque of stage 1 comes to 6.516 Nm
    And the whole drive's linear speed comes to 0.0916 m/s
    And SHAFT-LOAD gives unchecked at stage 2
    And NMS-RADIAL gives pass at stage 1

  Example: Lift 80 kg at 0.18 m/s, with a brake
    When the example "lift-80-kg.yaml" is selected for
    Then there are candidates for: gearmotor → rack
    And the verdict is pass
    And each candidate gives the same findings when it is reviewed

  Example: The pinion's force is checked against the gearmotor's bearings
    The 784.8 N at the pinion need 809.1 N from the gearmotor, and a gear pulls with 1.25 times that.
    A larger pinion would pull just as hard, so none is suggested.

    Given the duty:
      | mechanism    | lifting axis |
      | mass         | 80 kg        |
      | linear speed | 0.18 m/s     |
      | brake        | yes          |
    And stage 1's part is NMS30-20
    And stage 2:
      | part         | 35 21 100 |
      | pinion teeth | 25        |
      | pinion       | hardened  |
    When the design is reviewed
    Then the radial load of stage 1 comes to 1011 N
    And NMS-RADIAL gives fail at stage 1
    And the minimum element diameter of stage 1 comes to nothing known

  Example: A selection keeps the stage that is fixed, and fills the open one
    The first stage must carry 7.74 Nm at a ratio of 10. The A25U10 carries 7.58 Nm, and the A31U10 12.2 Nm.

    Given the duty:
      | output torque   | 100 Nm    |
      | output speed    | 7.368 rpm |
      | speed tolerance | 2 %       |
    And stage 1's family is worm-set
    And stage 2's part is A63U19
    When parts are selected
    Then the best candidate is A31U10, synthetic oil → A63U19
    And A25U10 → A63U19 is rejected for WORM-TORQUE

  Example: A gearmotor cannot follow another stage
    Given the duty's output torque is 100 Nm
    And stage 1's part is A31U10
    And stage 2's part is NMS40-20
    When the design is reviewed
    Then the design is refused with "must be the first stage"

  Rule: SELF-LOCKING - One stage that locks holds a chain, but every stage must turn backwards

    Scenario Outline: Two worm sets
      Given the duty:
        | output torque | 50 Nm      |
        | self locking  | <required> |
      And stage 1's part is <first>
      And stage 2's part is A63U12
      When the design is reviewed
      Then SELF-LOCKING gives <on the first> at stage 1
      And SELF-LOCKING gives <on the second> at stage 2

      Examples:
        | first  | required      | on the first | on the second |
        | A31U75 | static        | pass         | no finding    |
        | A31U7  | static        | fail         | fail          |
        | A31U75 | back-drivable | fail         | pass          |
        | A31U7  | back-drivable | pass         | pass          |

    Scenario Outline: A Swedrive gearbox, whose catalogue says nothing on locking
      Given the duty:
        | output torque | 20 Nm      |
        | self locking  | <required> |
      And the drive:
        | part  | F050 |
        | ratio | 50   |
      When the design is reviewed
      Then SELF-LOCKING gives unchecked

      Examples:
        | required      |
        | static        |
        | dynamic       |
        | back-drivable |

    Example: A gearmotor that locks in theory, below the ratio from which its maker claims it
      Given the duty:
        | output torque | 20 Nm  |
        | self locking  | static |
      And the drive's part is NMS50-30
      When the design is reviewed
      Then SELF-LOCKING gives warn

  Rule: CHAIN-BACKLASH - The stages' backlash adds up at the output

    Scenario Outline: 0.134 mm, and 0.114 mm × 97.6 / 43.1 / 19 from the stage before, make 0.1476 mm
      Given the duty:
        | output torque | 50 Nm     |
        | max backlash  | <allowed> |
      And stage 1's part is <first>
      And stage 2's part is A63U19
      When the design is reviewed
      Then CHAIN-BACKLASH gives <result>
      And WORM-BACKLASH gives no finding

      Examples:
        | first    | allowed   | result |
        | A31U10   | 0.1476 mm | pass   |
        | A31U10   | 0.1475 mm | fail   |

      Examples: A gearmotor's backlash is not known
        | first    | allowed  | result    |
        | NMS30-10 | 0.134 mm | unchecked |
        | NMS30-10 | 0.133 mm | fail      |

  Rule: CHAIN-EFFICIENCY - A stage of unknown efficiency leaves the stages before it unchecked

    Scenario Outline: Even without losses, the A25U10 carries only 7.6 Nm
      Given the duty's output torque is <torque>
      And stage 1's part is A25U10
      And stage 2:
        | part         | F085   |
        | ratio        | 20     |
        | rated torque | 280 Nm |
      When the design is reviewed
      Then CHAIN-EFFICIENCY gives unchecked
      And the verdict is <verdict>

      Examples:
        | torque | verdict    |
        | 100 Nm | incomplete |
        | 200 Nm | fail       |

  Rule: SELECT-CUT-SHORT - A search that cannot try every chain says so

    Example: Two open stages are searched to the end
      Given the duty:
        | output torque | 100 Nm |
        | output speed  | 5 rpm  |
      And stage 1's family is worm-set
      And stage 2's family is worm-set
      When parts are selected
      Then SELECT-CUT-SHORT gives no finding

    Example: A gearmotor, a spur pair and a rack, all open
      Given the duty:
        | mechanism    | lifting axis |
        | mass         | 80 kg        |
        | linear speed | 0.05 m/s     |
        | brake        | yes          |
      And stage 1's family is gearmotor
      And stage 2's family is spur
      And stage 3's family is rack
      When parts are selected
      Then SELECT-CUT-SHORT gives no finding
      And the verdict is incomplete
      And each candidate gives the same findings when it is reviewed

    Example: Three open stages give too many chains to list them all
      Given the duty:
        | output torque | 5 Nm    |
        | output speed  | 0.2 rpm |
      And stage 1's family is worm-set
      And stage 2's family is worm-set
      And stage 3's family is worm-set
      When all suitable parts are selected
      Then SELECT-CUT-SHORT gives note
