Feature: Choosing and ordering from any maker's table
  The makers and their figures are invented.

  Background:
    Given the office has imported this table of Madeup:
      | Order code | Size | Ratio | Output RPM | Torque (lb-in) | Efficiency (%) | List price |
      | MU-2030    | 20   | 30    | 47         | 900            | 75             | 200        |
      | MU-3030    | 30   | 30    | 47         | 2700           | 78             | 350        |
      | MU-3010    | 30   | 10    | 140        | 2400           | 88             | 350        |
      | MU-9999    | 90   | 3600  | 0          | 90000          | 30             | 4000       |
      | MU-0000    | 30   | 20    | 70         | -1             | 80             | 350        |
    And the office has imported this table of Pretend:
      | P1 [kW] | n2 [rpm] | M2 [Nm] | fs  | i  | Type |
      | 0.75    | 23       | 190     | 2.1 | 60 | P80  |
      | 0.37    | 23       | 92      | 4.3 | 60 | P80  |
      | 0.55    | 23       | 137     | 2.9 | 60 | P80  |
      | 0.37    | 140      | 22      | 9   | 10 | P80  |

  Rule: Its parts are selected and ordered under their own maker's name

    Example: The smallest that holds comes first, and is ordered by the table's code
      Given the duty:
        | output torque | 100 Nm |
        | output speed  | 47 rpm |
      And the drive's family is rated-unit
      When parts are selected
      Then the candidates are, best first: MU-3030
      And MU-2030 is rejected for UNIT-TORQUE
      And each candidate gives the same findings when it is reviewed
      And the first thing to order is "Madeup reducer MU-3030, ratio 30", by the code "MU-3030"

    Example: It is recommended where no built-in part serves, although its speed is printed as 0
      Given the duty:
        | output torque | 7000 Nm |
        | output speed  | 0.4 rpm |
      When parts are selected
      Then the first thing to order is "Madeup reducer MU-9999", by the code "MU-9999"

    Example: A gearmotor gets the smallest motor that does the job, and no code is made up for it
      Given the duty:
        | output torque | 100 Nm |
        | output speed  | 23 rpm |
      And the drive's family is rated-unit
      When parts are selected
      Then the first thing to order is "Pretend gearmotor P80-60, ratio 60, with a motor of 0.55 kW at 1400 rpm", with no code
      And each candidate gives the same findings when it is reviewed

    Example: The design's motor narrows the gearmotors, and drives any reducer
      Given the duty:
        | output torque | 15 Nm   |
        | output speed  | 140 rpm |
      And the motor's power is 0.55 kW
      And the drive's family is rated-unit
      When parts are selected
      Then the candidates are, best first: MU-3010

    Example: A part that is too weak is mended by the next size
      Given the duty's output torque is 100 Nm
      And the drive's part is MU-2030
      When the design is reviewed with advice
      Then a fix says "MU-3030"

  Rule: A row that cannot be true is left out and named, and the others serve

    Example: A negative torque
      Then the office is told "table.csv, row 6 is left out. Its ratedTorque is not above zero."
