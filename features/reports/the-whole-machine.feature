Feature: Seeing the whole machine
  A review shows at a glance how the machine runs, starts, holds, stops and jams, and with which motor.
  The A40U35 with mineral oil has a ratio of 35. A mass of 80 kg on a drum of 160 mm takes 62.8 Nm.

  Rule: All five cases stand in one table, also those that do not apply

    Scenario Outline: A flap that starts idle and holds nothing
      Given a drive list of flap actuators like the catalogue's example, but with:
        | canJam |
        | no     |
      When the report is written for <reader>
      Then the report contains, in this order:
        | Operating cases                   |
        | Run                               |
        | 25 Nm                             |
        | at 20 rpm                         |
        | taken to start without load       |
        | no load is known to stay at rest  |
        | no braked stop is worked out      |
        | the machine cannot jam, as stated |

      Examples:
        | reader         |
        | a terminal     |
        | a pull request |

  Rule: The motor and the brake to order are in plain view

    Background: The A63U48 is 51 % efficient, so a brake with a safety of 2 needs 2 · 62.8 · 0.51 / 48 = 1.34 Nm
      Given a list of drives to report on:
        | name  | mechanism | mass  | diameter | ownBearings | brake | part   |
        | Hoist | hoist     | 80 kg | 160 mm   | yes         | yes   | A63U48 |

    Example: Running takes 62.8 / (48 · 0.51) = 2.56 Nm, just more than the 2.52 Nm of a 0.37 kW motor
      When the report is written for a terminal
      Then the report contains, in this order:
        | Proposed motor: 0.55 kW, 4 poles.         |
        | Brake to hold the load: at least 1.34 Nm. |
        | Checks                                    |
        | Hold 62.8 Nm 0.667 Nm                     |

    Example: A spreadsheet has a column for each
      When the report is written for a spreadsheet
      Then the spreadsheet's rows are:
        | ratedMotorPower [kW] | motorOrigin | requiredBrakeTorque [Nm] | holdTorque [Nm] |
        | 0.55                 | proposed    | 1.34                     | 62.7840         |
