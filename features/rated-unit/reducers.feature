Feature: A reducer from any maker's table
  The maker and its figures are invented. With no word from it, the default duty has Framo Morat's factor of 1.3.

  Background:
    Given the office has imported this table of Madeup:
      | Type   | i  | n1 [rpm] | Mn2 [Nm] | Efficiency | Fr2 [N] | Fa2 [N] |
      | R50-30 | 30 | 1400     | 130      | 0.75       | 2600    | 1300    |
      | R50-40 | 40 | 900      | 150      |            |         |         |
      | R50-40 | 40 | 1400     | 130      |            |         |         |
    And the duty's output torque is 50 Nm
    And the drive's part is R50-30

  Rule: UNIT-TORQUE - The torque times the service factor must be within the table's rating

    Scenario Outline: At 2800 rpm the bound leaves 130 Nm · (1400 / 2800)^(2/3) / 1.3 = 63.0 Nm
      Given the duty:
        | output torque | <torque> |
        | input speed   | <speed>  |
      When the design is reviewed
      Then UNIT-TORQUE gives <result>
      And the verdict is <verdict>

      Examples:
        | speed    | torque   | result    | verdict    |
        | 1400 rpm | 99.9 Nm  | pass      | pass       |
        | 1400 rpm | 100 Nm   | pass      | pass       |
        | 1400 rpm | 100.1 Nm | fail      | fail       |
        | 900 rpm  | 100 Nm   | pass      | warn       |
        | 900 rpm  | 100.1 Nm | fail      | fail       |
        | 2800 rpm | 62.9 Nm  | pass      | warn       |
        | 2800 rpm | 63.1 Nm  | unchecked | incomplete |
        | 2800 rpm | 100 Nm   | unchecked | incomplete |
        | 2800 rpm | 100.1 Nm | fail      | fail       |

    Example: Between two speeds the rating is interpolated
      Given the duty's input speed is 1150 rpm
      And the drive's part is R50-40
      When the design is reviewed
      Then the rated torque comes to 140.0 Nm
      And the verdict is pass

    Scenario Outline: The harshest built-in maker lends the service factor, and is named
      Given the duty:
        | shocks          | <shocks> |
        | hours per day   | <hours>  |
        | starts per hour | <starts> |
        | duty cycle      | <share>  |
      When the design is reviewed
      Then the service factor comes to <factor>
      And UNIT-TORQUE says "that of <maker>"

      Examples: uniGear's is 1.1 · 2.4; at 10 starts Swedrive's 1.1 is above its 1.05 and Framo Morat's 1
        | shocks | hours | starts | share | factor | maker       |
        | none   | 8 h   | 5      | 100 % | 1.30   | Framo Morat |
        | heavy  | 24 h  | 5      | 100 % | 2.64   | uniGear     |
        | none   | 8 h   | 10     | 40 %  | 1.10   | Swedrive    |

    Scenario Outline: The maker's own factors count as far as they reach
      Given the service factors of Madeup:
        | shocks   | hoursPerDay | startsPerHour | factor |
        | none     | 10          |               | 1.0    |
        | none     | 24          |               | 1.25   |
        | moderate | 10          | 10            | 2.5    |
      And the duty:
        | shocks        | <shocks> |
        | hours per day | <hours>  |
      When the design is reviewed
      Then the service factor comes to <factor>
      And UNIT-TORQUE says "<whose>"

      Examples:
        | shocks   | hours  | factor | whose                              |
        | none     | 10 h   | 1.00   | from the service factors of Madeup |
        | none     | 10.5 h | 1.25   | from the service factors of Madeup |
        | moderate | 12 h   | 2.50   | the greatest that Madeup gives     |
        | heavy    | 24 h   | 2.64   | do not cover this duty             |

    Example: The engineer's own factor is named as such
      Given the drive's factor service factor is 2
      When the design is reviewed
      Then the permissible torque comes to 65.0 Nm
      And UNIT-TORQUE says "the engineer's own value"

  Rule: UNIT-PEAK - A peak within the rating is harmless; a higher one cannot be judged

    Scenario Outline: Against the rating of 130 Nm
      Given the duty's peak torque is <peak>
      When the design is reviewed
      Then UNIT-PEAK gives <result>

      Examples:
        | peak     | result    |
        | 129.9 Nm | pass      |
        | 130 Nm   | pass      |
        | 130.1 Nm | unchecked |

  Rule: UNIT-SPEED - A rating holds within 5 % of its speed, and a cautious bound warns from 900 to 2900 rpm

    Scenario Outline: For a rating at 1400 rpm
      Given the duty's input speed is <speed>
      When the design is reviewed
      Then UNIT-SPEED gives <result>

      Examples:
        | speed      | result    |
        | 899 rpm    | unchecked |
        | 900 rpm    | warn      |
        | 1329.5 rpm | warn      |
        | 1330 rpm   | pass      |
        | 1470 rpm   | pass      |
        | 1470.5 rpm | warn      |
        | 2900 rpm   | warn      |
        | 2901 rpm   | unchecked |

  Rule: UNIT-RADIAL - The radial load times the service factor must be within the table's figure

    Scenario Outline: 2600 N / 1.3 = 2000 N
      Given the duty's radial load is <load>
      When the design is reviewed
      Then UNIT-RADIAL gives <result>

      Examples:
        | load   | result |
        | 1999 N | pass   |
        | 2000 N | pass   |
        | 2001 N | fail   |

    Scenario Outline: A gear of 100 mm pulls with 25 N for each Nm, and so with 2600 N at 104 Nm
      Given the duty:
        | element          | gear   |
        | element diameter | 100 mm |
        | peak torque      | <peak> |
      When the design is reviewed
      Then UNIT-RADIAL gives <result>

      Examples:
        | peak     | result    |
        | 104 Nm   | pass      |
        | 104.1 Nm | unchecked |

    Example: The design cannot raise the table's figure
      Given the duty's radial load is 2001 N
      And the drive's permissible radial load is 9000 N
      When the design is reviewed
      Then UNIT-RADIAL gives fail

  Rule: UNIT-AXIAL - The axial load times the service factor must be within the table's figure

    Scenario Outline: 1300 N / 1.3 = 1000 N
      Given the duty's axial load is <load>
      When the design is reviewed
      Then UNIT-AXIAL gives <result>

      Examples:
        | load   | result |
        | 999 N  | pass   |
        | 1000 N | pass   |
        | 1001 N | fail   |

    Example: A screw that accelerates 90 kg at 7.8 m/s² pushes with 1585 N for a moment
      Given the duty:
        | output torque     | not stated |
        | mechanism         | ball-screw |
        | mass              | 90 kg      |
        | lead              | 100 mm     |
        | linear speed      | 0.078 m/s  |
        | acceleration time | 0.01 s     |
      When the design is reviewed
      Then UNIT-AXIAL gives unchecked

  Rule: What the table does not give stays unchecked, but only where the duty needs it

    Scenario Outline: A part with nothing but its torque
      Given the drive's part is R50-40
      And the duty's <key> is <value>
      When the design is reviewed
      Then <rule> gives <result>
      And the verdict is <verdict>

      Examples:
        | key          | value   | rule         | result    | verdict    |
        | shocks       | none    | UNIT-TORQUE  | pass      | pass       |
        | radial load  | 100 N   | SHAFT-LOAD   | unchecked | incomplete |
        | axial load   | 100 N   | SHAFT-THRUST | unchecked | incomplete |
        | life         | 5000 h  | SERVICE-LIFE | unchecked | incomplete |
        | self locking | static  | SELF-LOCKING | unchecked | incomplete |
        | max backlash | 1 mm    | BACKLASH     | unchecked | incomplete |
        | environment  | outdoor | ENVIRONMENT  | warn      | warn       |

    Scenario Outline: A motor is judged once the efficiency is known
      Given the drive:
        | part       | R50-40       |
        | efficiency | <efficiency> |
      And the motor's power is 0.37 kW
      When the design is reviewed
      Then MOTOR-TORQUE gives <result>

      Examples: The motor has 2.52 Nm, and the load takes 50 Nm / 40 / η
        | efficiency | result    |
        | not stated | unchecked |
        | 0.7        | pass      |
        | 0.4        | fail      |
