Feature: The self-locking of a Framo Morat worm set
  A flat worm cannot be turned by its wheel. How flat depends on the lubricant.

  Background:
    Given the duty's output torque is 1 Nm

  Rule: SELF-LOCKING - A worm set locks up to 3° and 5° with mineral grease, and up to 2.5° and 4.5° otherwise

    Scenario Outline: The lead angle against the requirement
      Given the duty's self locking is <required>
      And the drive:
        | part      | <part>      |
        | lubricant | <lubricant> |
      When the design is reviewed
      Then SELF-LOCKING gives <result>

      Examples:
        | part   | lead angle | lubricant        | required      | result |
        | A25U30 | 2°53′      | mineral grease   | dynamic       | pass   |
        | A31U50 | 3°3′       | mineral grease   | dynamic       | fail   |
        | A25U30 | 2°53′      | mineral grease   | static        | pass   |
        | A33U32 | 4°50′      | mineral grease   | static        | pass   |
        | A31U38 | 5°1′       | mineral grease   | static        | fail   |
        | A33U50 | 2°27′      | synthetic oil    | dynamic       | pass   |
        | A25U40 | 2°33′      | synthetic oil    | dynamic       | fail   |
        | A40U40 | 4°20′      | synthetic oil    | static        | pass   |
        | A17U25 | 4°32′      | synthetic oil    | static        | fail   |
        | A17U25 | 4°32′      | mineral oil      | static        | fail   |
        | A17U25 | 4°32′      | synthetic grease | static        | fail   |
        | A33U32 | 4°50′      | synthetic oil    | back-drivable | fail   |
        | A31U38 | 5°1′       | synthetic oil    | back-drivable | warn   |
        | A40U10 | 16°1′      | mineral grease   | back-drivable | warn   |
        | A40U10 | 16°1′      | synthetic oil    | back-drivable | pass   |
        | A63U6  | 25°51′     | mineral grease   | back-drivable | pass   |

    Example: A worm of just over 5° does not turn backwards while its efficiency is under one half
      Given the duty's self locking is back-drivable
      And the drive:
        | part      | A31U38         |
        | lubricant | mineral grease |
      When the design is reviewed
      Then the reverse efficiency comes to -0.381
      And SELF-LOCKING gives fail

    Scenario Outline: The bounds themselves, on a set made to order with one start and a worm of 20 mm
      The lead angle's sine is the module over 20 mm.

      Given the drive:
        | family              | worm-set    |
        | centre distance     | 40 mm       |
        | starts              | 1           |
        | teeth               | 40          |
        | module              | <module>    |
        | worm pitch diameter | 20 mm       |
        | catalog torque      | 20 Nm       |
        | efficiency          | 0.55        |
        | lubricant           | <lubricant> |
      When the design is reviewed
      Then the locking is <locking>

      Examples:
        | lubricant      | module       | lead angle | locking  |
        | mineral grease | 1.0467191 mm | 3°         | dynamic  |
        | mineral grease | 1.050 mm     | 3.009°     | static   |
        | mineral grease | 1.7431148 mm | 5°         | static   |
        | mineral grease | 1.747 mm     | 5.011°     | free     |
        | synthetic oil  | 0.8723877 mm | 2.5°       | dynamic  |
        | synthetic oil  | 0.875 mm     | 2.507°     | static   |
        | synthetic oil  | 1.5691819 mm | 4.5°       | static   |
        | synthetic oil  | 1.572 mm     | 4.508°     | sluggish |

    Example: With no requirement there is nothing to judge
      Given the drive's part is A40U35
      When the design is reviewed
      Then SELF-LOCKING gives no finding
      And the report lists "Self-locking" as not checked

  Rule: SELF-LOCKING-CAVEAT - A design that relies on self-locking always warns

    Scenario Outline: No maker guarantees it
      Given the duty's self locking is <required>
      And the drive's part is <part>
      When the design is reviewed
      Then SELF-LOCKING-CAVEAT gives <result>
      And the verdict is <verdict>

      Examples:
        | part   | required      | result     | verdict |
        | A40U75 | static        | warn       | warn    |
        | A40U75 | dynamic       | warn       | warn    |
        | A40U10 | back-drivable | no finding | pass    |
