Feature: Loads on a gearmotor's output shaft

  Background:
    Given the drive's part is NMS40-20
    And the duty's output torque is 30 Nm

  Rule: NMS-RADIAL - The radial load must be within the table at the output speed

    Scenario Outline: At 70 rpm an NMS40 permits 1845 N, between 1920 N and 1620 N
      Given the duty's radial load is <load>
      When the design is reviewed
      Then the permissible radial load comes to 1845 N
      And NMS-RADIAL gives <result>

      Examples:
        | load   | result |
        | 1844 N | pass   |
        | 1845 N | pass   |
        | 1846 N | fail   |

    Example: A small pulley fails a unit whose torque is fine, and the remedy gives the least diameter
      Given the duty:
        | element          | belt-pulley |
        | element diameter | 50 mm       |
      When the design is reviewed
      Then NMS-TORQUE gives pass
      And the radial load comes to 2100 N
      And the minimum element diameter comes to 56.91 mm
      And NMS-RADIAL gives fail
      And the remedy for NMS-RADIAL says "at least 57 mm"

    Scenario Outline: The element, a stated load and the service factor all count
      Given the duty:
        | element          | <element> |
        | element diameter | 100 mm    |
        | radial load      | <stated>  |
        | hours per day    | <hours>   |
      When the design is reviewed
      Then the radial load comes to <load>
      And the minimum element diameter comes to <least>

      Examples: The rim force is 600 N; 2 h a day gives a service factor of 0.8, and 16 h one of 1.25
        | element     | stated     | hours | load     | least         |
        | sprocket    | not stated | 8     | 690 N    | 37.4 mm       |
        | gear        | not stated | 8     | 750 N    | 40.7 mm       |
        | gear        | not stated | 2     | 750 N    | 40.7 mm       |
        | belt-pulley | not stated | 16    | 1312.5 N | 71.1 mm       |
        | gear        | 476 N      | 16    | 1532.5 N | 75.0 mm       |
        | gear        | 1845 N     | 8     | 2595 N   | nothing known |

    Scenario Outline: Above the table's 400 rpm a load can fail, but not pass
      Given the drive's part is NMS40-5
      And the duty:
        | output torque | 10 Nm         |
        | input speed   | <input speed> |
        | radial load   | <radial>      |
        | axial load    | <axial>       |
      When the design is reviewed
      Then NMS-RADIAL gives <result>
      And NMS-AXIAL gives <result>

      Examples:
        | input speed | radial | axial | result    |
        | 2000 rpm    | 1020 N | 204 N | pass      |
        | 2005 rpm    | 1020 N | 204 N | unchecked |
        | 2005 rpm    | 1021 N | 205 N | fail      |

    Example: Below the table's 10 rpm its last figure holds
      Given the drive's part is NMS110-100
      And the duty:
        | input speed | 700 rpm |
        | radial load | 1000 N  |
      When the design is reviewed
      Then the permissible radial load comes to 10328 N
      And the report shows the correction "8 N more than table 5"

  Rule: NMS-RADIAL-PEAK - The pull at the peak torque must be within the table too

    Scenario Outline: The table's 1845 N and a tenth are 2029.5 N; a gear of 50 mm pulls with 50 N for each Nm
      Given the duty:
        | element          | gear   |
        | element diameter | 50 mm  |
        | peak torque      | <peak> |
      When the design is reviewed
      Then NMS-RADIAL gives pass
      And NMS-RADIAL-PEAK gives <result>

      Examples:
        | peak       | result     |
        | not stated | no finding |
        | 40.5 Nm    | pass       |
        | 40.59 Nm   | pass       |
        | 40.6 Nm    | unchecked  |

    Example: A light-running axis that accelerates hard overloads the bearings, although the torque is fine
      900 kg reach the real 0.4398 m/s in 0.13 s with 900 × (0.0981 + 3.3833) = 3133.2 N, and the pinion pulls with 1.25 times that.

      Given the drive's part is NMS63-7.5
      And the duty:
        | output torque     | not stated      |
        | mechanism         | travelling-axis |
        | mass              | 900 kg          |
        | friction          | 0.01            |
        | linear speed      | 0.44 m/s        |
        | acceleration time | 0.13 s          |
        | diameter          | 45 mm           |
      When the design is reviewed
      Then NMS-PEAK gives pass
      And the peak radial load comes to 3917 N
      And the verdict is incomplete

    Example: A rope's pull grows with the torque
      50 kg hang with 490.5 N, and reaching 0.44 m/s in 0.2 s adds 110 N.

      Given the duty:
        | output torque     | not stated |
        | mechanism         | hoist      |
        | mass              | 50 kg      |
        | linear speed      | 0.44 m/s   |
        | acceleration time | 0.2 s      |
        | diameter          | 120 mm     |
      When the design is reviewed
      Then the peak radial load comes to 600.5 N

  Rule: NMS-AXIAL - The axial load may be a fifth of the radial figure, also on top of it

    Scenario Outline: A fifth of 1845 N, with the full radial load
      Given the duty:
        | radial load | 1845 N |
        | axial load  | <load> |
      When the design is reviewed
      Then NMS-AXIAL gives <result>
      And the verdict is <result>

      Examples:
        | load  | result |
        | 368 N | pass   |
        | 369 N | pass   |
        | 370 N | fail   |

  Rule: NMS-BEARINGS - Sizes 40 to 130 come with tapered roller bearings

    Scenario Outline: Tapered bearings under 3000 N
      Given the drive:
        | part     | <part>  |
        | bearings | tapered |
      And the duty's radial load is 3000 N
      When the design is reviewed
      Then NMS-BEARINGS gives <result>
      And the permissible radial load comes to <permissible>

      Examples:
        | part      | permissible   | result |
        | NMS30-20  | nothing known | fail   |
        | NMS40-20  | 3490 N        | pass   |
        | NMS130-20 | 13500 N       | pass   |
        | NMS150-20 | nothing known | fail   |

    Scenario Outline: They are pointed out where they would help
      Given the duty's radial load is <load>
      When the design is reviewed
      Then NMS-BEARINGS gives <result>

      Examples:
        | load   | result     |
        | 1845 N | no finding |
        | 3490 N | note       |
        | 3491 N | no finding |

    Example: They are offered as a fix
      Given the duty's radial load is 3000 N
      When the design is reviewed with advice
      Then a fix says "tapered"

  Rule: NMS-LOAD-POINT - The tables hold at the middle of the shaft end

    Scenario Outline: Any radial load brings the caution
      Given the duty's radial load is <load>
      When the design is reviewed
      Then NMS-LOAD-POINT gives <result>

      Examples:
        | load       | result     |
        | 100 N      | note       |
        | not stated | no finding |

  Rule: NMS-WORM-END - A free end of the worm shaft has no rating

    Scenario Outline: The extras that bring one
      Given the drive's extras is <extras>
      When the design is reviewed
      Then NMS-WORM-END gives <result>

      Examples:
        | extras    | result     |
        | 2.SWE     | note       |
        | TK, FR.AW | note       |
        | TK        | no finding |
