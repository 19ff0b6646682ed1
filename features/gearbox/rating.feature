Feature: The rating of a Swedrive gearbox
  The catalogue gives each size's greatest torque. The rating at one ratio comes from its data sheet.

  Background:
    Given the duty's output torque is 40 Nm
    And the drive:
      | part         | F050  |
      | ratio        | 30    |
      | rated torque | 60 Nm |

  Rule: SWE-TORQUE - The size's torque can fail a gearbox, but only its data sheet can pass it

    Example: A torque that a spreadsheet calculated to meet the rating passes
      300 Nm / 1.8, to all the digits that a spreadsheet keeps.

      Given the duty:
        | output torque | 166.66666666666666 Nm |
        | shocks        | heavy                 |
        | hours per day | 24 h                  |
      And the drive:
        | part         | F085   |
        | ratio        | 48     |
        | rated torque | 300 Nm |
      When the design is reviewed
      Then SWE-TORQUE gives pass

    Scenario Outline: An F050 carries 80 Nm at most, and the duty factor is 1
      Given the duty's output torque is <torque>
      And the drive's rated torque is <rating>
      When the design is reviewed
      Then SWE-TORQUE gives <result>
      And the verdict is <verdict>

      Examples:
        | torque  | rating     | result    | verdict    |
        | 1 Nm    | not stated | unchecked | incomplete |
        | 80 Nm   | not stated | unchecked | incomplete |
        | 80.1 Nm | not stated | fail      | fail       |
        | 59.9 Nm | 60 Nm      | pass      | pass       |
        | 60 Nm   | 60 Nm      | pass      | pass       |
        | 60.1 Nm | 60 Nm      | fail      | fail       |
        | 80 Nm   | 100 Nm     | pass      | warn       |
        | 80.1 Nm | 100 Nm     | fail      | fail       |

    Example: The result says exactly which figure to fetch
      Given the drive's rated torque is not stated
      And the duty's hours per day is 24
      When the design is reviewed
      Then the remedy for SWE-TORQUE says "data sheet of F050, fetch the rated output torque at 1400 rpm and the real ratio nearest to 30"
      And the remedy for SWE-TORQUE says "at least 52 Nm"
      And the values are:
        | permissible torque | nothing known |
        | torque ceiling     | 61.5 Nm       |
        | utilisation        | 0.65          |

    Example: No waiver stands in for the rating
      Given the drive's rated torque is not stated
      And SWE-TORQUE is waived because "it has always worked"
      When the design is reviewed
      Then the verdict is incomplete

    Scenario Outline: An upper bound belongs to its own column, and 10 starts to "10-100"
      Given the duty:
        | shocks          | <shocks> |
        | starts per hour | <starts> |
        | hours per day   | <hours>  |
      When the design is reviewed
      Then the service factor comes to <factor>
      And the permissible torque comes to <permissible>

      Examples:
        | shocks   | starts | hours | factor | permissible |
        | none     | 9.9    | 2     | 0.80   | 75.0 Nm     |
        | none     | 10     | 2     | 0.90   | 66.7 Nm     |
        | none     | 100    | 2.1   | 1.10   | 54.5 Nm     |
        | none     | 101    | 8     | 1.20   | 50.0 Nm     |
        | moderate | 0      | 8.1   | 1.30   | 46.2 Nm     |
        | moderate | 50     | 12    | 1.50   | 40.0 Nm     |
        | heavy    | 5      | 12.1  | 1.80   | 33.3 Nm     |
        | heavy    | 500    | 24    | 2.00   | 30.0 Nm     |

    Scenario Outline: The engineer's own duty factor stands beside the table's
      Given the drive's factor <name> is 2
      When the design is reviewed
      Then SWE-TORQUE gives fail
      And the factor <name> is shown beside the table's 1

      Examples:
        | name           |
        | f              |
        | service factor |

    Example: The data sheet's efficiency gives the input torque, 40 / (30 · 0.7)
      Given the drive's efficiency is 0.7
      When the design is reviewed
      Then the input torque comes to 1.905 Nm

  Rule: SWE-PEAK - A peak within the rating is harmless; a higher one cannot be judged

    Scenario Outline: Peaks on an F050
      Given the duty's peak torque is <peak>
      And the drive's rated torque is <rating>
      When the design is reviewed
      Then SWE-PEAK gives <result>
      And PEAK-TORQUE gives no finding

      Examples:
        | peak    | rating     | result    |
        | 59 Nm   | 60 Nm      | pass      |
        | 60 Nm   | 60 Nm      | pass      |
        | 60.1 Nm | 60 Nm      | unchecked |
        | 50 Nm   | not stated | unchecked |
        | 90 Nm   | not stated | unchecked |

  Rule: SWE-RATIO - The ratio must be within the size's range

    Scenario Outline: One-stage and two-stage sizes
      Given the drive:
        | part  | <part>  |
        | ratio | <ratio> |
      When the design is reviewed
      Then SWE-RATIO gives <result>

      Examples:
        | part  | ratio | result |
        | F050  | 6.9   | fail   |
        | F050  | 7     | pass   |
        | F050  | 81    | pass   |
        | F050  | 81.1  | fail   |
        | f 100 | 99    | fail   |
        | F100  | 1400  | pass   |

    Example: Without a ratio, the one that gives the speed is judged
      Given the drive's ratio is not stated
      And the duty's output speed is 35 rpm
      When the design is reviewed
      Then the ratio comes to 40.0
      And SWE-RATIO says "really built are on its data sheet"

    Example: With neither a ratio nor a speed there is nothing to judge
      Given the drive's ratio is not stated
      When the design is reviewed
      Then the design is refused with "needs its ratio"

  Rule: SWE-SPEED - The output speed should be within the size's printed range

    Scenario Outline: An F050 is listed from 9 to 380 rpm
      Given the drive's ratio is 10
      And the duty's input speed is <input speed>
      When the design is reviewed
      Then SWE-SPEED gives <result>

      Examples:
        | input speed | result    |
        | 89 rpm      | warn      |
        | 90 rpm      | pass      |
        | 3800 rpm    | pass      |
        | 3801 rpm    | unchecked |

  Rule: SELF-LOCKING - Swedrive gives no figure for it

    Scenario Outline: Any requirement stays unchecked
      Given the duty's self locking is <required>
      When the design is reviewed
      Then SELF-LOCKING gives unchecked

      Examples:
        | required      |
        | static        |
        | dynamic       |
        | back-drivable |

  Rule: A gearbox that is in no catalogue is judged by its own figures

    Background:
      Given the drive's part is not stated
      And the drive's family is gearbox

    Example: Its rating is checked with Swedrive's duty factor
      Given the duty's hours per day is 24
      When the design is reviewed
      Then the permissible torque comes to 46.2 Nm
      And the verdict is pass

    Scenario Outline: What it does not state stays unchecked
      Given the duty's <load> is 500 N
      And the drive's permissible <load> is <stated>
      When the design is reviewed
      Then <rule> gives <result>

      Examples:
        | load        | stated     | rule       | result    |
        | radial load | not stated | SWE-RADIAL | unchecked |
        | radial load | 500 N      | SWE-RADIAL | pass      |
        | axial load  | not stated | SWE-AXIAL  | unchecked |
        | axial load  | 499 N      | SWE-AXIAL  | fail      |

    Example: It needs its rating
      Given the drive's rated torque is not stated
      When the design is reviewed
      Then the design is refused with "or else its ratio and ratedTorque"

  Rule: A selection offers each size at the ratio wanted, for its data sheet to settle

    Background:
      Given the drive:
        | family       | gearbox    |
        | part         | not stated |
        | ratio        | not stated |
        | rated torque | not stated |

    Example: The sizes that are too small are rejected
      Given the duty's output speed is 35 rpm
      When the best 2 parts are selected
      Then the candidates are, best first: FL40, FL50
      And the best candidate is FL40, ratio 40
      And F035 is rejected for SWE-TORQUE
      And the verdict is incomplete

    Example: A size whose range ends within the speed tolerance is offered at its end
      Given the duty's output speed is 19 rpm
      When parts are selected
      Then the best candidate is FL40, ratio 70

    Example: A very slow output takes two stages
      Given the duty's output speed is 2 rpm
      When the best 2 parts are selected
      Then the candidates are, best first: FL80, F100

    Scenario Outline: One rating cannot stand for every size or ratio
      Given the duty's output speed is 35 rpm
      And the drive:
        | part         | <part>  |
        | ratio        | <ratio> |
        | rated torque | 60 Nm   |
      When parts are selected
      Then the design is refused with "holds for one size at one ratio"

      Examples:
        | part       | ratio      |
        | not stated | 40         |
        | F050       | not stated |
