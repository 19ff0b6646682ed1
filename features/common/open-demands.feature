Feature: Whatever the duty states gets an answer
  Where no catalogue figure can judge a stated load or requirement, it is unchecked and the design is incomplete.

  Background:
    Given the duty's output torque is 20 Nm
    And the drive's part is A50U23

  Rule: SHAFT-LOAD - A radial load on loose gears is judged against the engineer's own bearings

    Scenario Outline: A stated load
      Given the duty's radial load is <load>
      And the drive's permissible radial load is <rating>
      When the design is reviewed
      Then SHAFT-LOAD gives <result>

      Examples:
        | load   | rating     | result     |
        | 999 N  | 1000 N     | pass       |
        | 1000 N | 1000 N     | pass       |
        | 1001 N | 1000 N     | fail       |
        | 1000 N | not stated | unchecked  |
        | 0 N    | not stated | no finding |

    Scenario Outline: An element of 100 mm has 400 N at its rim, and pulls with more
      Given the duty:
        | element          | <element> |
        | element diameter | 100 mm    |
      When the design is reviewed
      Then SHAFT-LOAD says "radial load of <pull>"

      Examples:
        | element     | pull  |
        | sprocket    | 460 N |
        | gear        | 500 N |
        | belt pulley | 700 N |

  Rule: SHAFT-THRUST - An axial load on loose gears is judged against the engineer's own bearings

    Scenario Outline: A stated load
      Given the duty's axial load is <load>
      And the drive's permissible axial load is <rating>
      When the design is reviewed
      Then SHAFT-THRUST gives <result>

      Examples:
        | load  | rating     | result    |
        | 499 N | 500 N      | pass      |
        | 500 N | 500 N      | pass      |
        | 501 N | 500 N      | fail      |
        | 500 N | not stated | unchecked |

  Rule: SERVICE-LIFE - A housed worm unit borrows Framo Morat's life law, which can only warn

    Scenario Outline: An NMS50-20 may carry 72.9 Nm, so at 20 Nm it lasts 3000 × (72.9 / 20)² = 39858 h
      Given the duty's life is <life>
      And the drive's part is <part>
      When the design is reviewed
      Then SERVICE-LIFE gives <result>

      Examples:
        | part     | life    | result     |
        | A50U23   | 20000 h | no finding |
        | NMS50-20 | 1000 h  | warn       |
        | NMS50-20 | 39800 h | warn       |
        | NMS50-20 | 39900 h | unchecked  |

    Example: A gearbox without its rating has no torque to go by
      Given the duty's life is 20000 h
      And the drive:
        | part  | F050 |
        | ratio | 30   |
      When the design is reviewed
      Then SERVICE-LIFE gives unchecked

  Rule: ENVIRONMENT - Where the maker is silent, a unit must be ordered for its site, and loose gears need a housing for it

    Scenario Outline: A worm set
      Given the duty's environment is <environment>
      When the design is reviewed
      Then ENVIRONMENT gives <result>

      Examples:
        | environment | result     |
        | normal      | no finding |
        | outdoor     | note       |
        | food        | note       |

    Scenario Outline: A gearmotor that is in no catalogue
      Given the duty's environment is <environment>
      And the drive:
        | part         | not stated |
        | family       | gearmotor  |
        | ratio        | 30         |
        | rated torque | 50 Nm      |
        | gear factor  | 1.2        |
      When the design is reviewed
      Then ENVIRONMENT gives warn
      And the remedy for ENVIRONMENT says "<order>"

      Examples:
        | environment | order      |
        | damp        | seals      |
        | food        | food-grade |

  Rule: BACKLASH - A limit on backlash is unchecked where the maker gives no figure

    Example: A gearmotor
      Given the duty's max backlash is 0.2 mm
      And the drive's part is NMS50-20
      When the design is reviewed
      Then BACKLASH gives unchecked
      And the verdict is incomplete

  Rule: PEAK-TORQUE - A peak is unchecked where a family has no rule for it
    Every built-in family has one. This keeps a family that is added later from passing a peak unseen.

    Example: A family that says nothing about peaks
      When a peak of 50 Nm meets a family with no rule for peaks
      Then that peak is unchecked

    Example: A worm set answers for its own peak
      Given the duty's peak torque is 50 Nm
      When the design is reviewed
      Then WORM-BREAKING gives pass
      And PEAK-TORQUE gives no finding

  Rule: WAIVER-REFUSED - A missing strength rating cannot be waived

    Example: A spur pair without a reading from the maker's diagram
      Given the duty's input speed is 750 rpm
      And the duty's output torque is 60 Nm
      And the drive:
        | part         | not stated |
        | family       | spur       |
        | module       | 3 mm       |
        | pinion teeth | 25         |
        | wheel teeth  | 50         |
        | face width   | 30 mm      |
      And SPUR-STRENGTH is waived because "It has always worked"
      When the design is reviewed
      Then SPUR-STRENGTH gives unchecked
      And WAIVER-REFUSED gives note
      And the verdict is incomplete
