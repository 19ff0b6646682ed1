Feature: Fixes and headroom
  A failure comes with the smallest changes that mend it. Each has been through all the rules.

  Background:
    Given the duty:
      | output torque | 33 Nm   |
      | input speed   | 700 rpm |
      | life          | 1500 h  |
      | shocks        | heavy   |
      | duty cycle    | 30 %    |
    And the drive:
      | part      | A40U35         |
      | lubricant | mineral grease |

  Example: A design that holds needs no fix, and shows its headroom
    With mineral grease the set carries 31 × 1.26 × 1.4 / 1.5 Nm.

    When the design is reviewed with advice
    Then no fix is offered
    And the design holds up to 36.46 Nm, where WORM-TORQUE binds

  Example: A waiver that the design does not need adds no headroom
    Given WORM-TORQUE is waived because "An earlier, heavier flap"
    When the design is reviewed with advice
    Then the design holds up to 36.46 Nm, where WORM-TORQUE binds

  Example: A better lubricant is enough
    Given the duty's output torque is 50 Nm
    When the design is reviewed with advice
    Then a fix says "Lubricant: synthetic oil"
    And the design holds up to 36.46 Nm, where WORM-TORQUE binds

  Example: The next size at the same ratio, or another maker's part
    Given the duty:
      | output torque   | 60 Nm      |
      | input speed     | 1400 rpm   |
      | life            | not stated |
      | output speed    | 40 rpm     |
      | speed tolerance | 15 %       |
    When the design is reviewed with advice
    Then a fix says "Use A50U35, synthetic oil in place of A40U35"
    And a fix says "Use the uniGear"

  Example: The heat can bind before the wear does
    A housing of 0.03 m² sheds 26.99 W, and each Nm costs 2.892 W. Runs of 30 % reach 0.3651 of the continuous rise.

    Given the drive's housing area is 0.03 m²
    When the design is reviewed with advice
    Then the design holds up to 25.6 Nm, where HOUSING-TEMPERATURE binds
    And a fix says "Fan: yes"

  Example: A temperature that was measured on one set does not vouch for another
    Only the A80U80 has this speed and the strength, and in 0.03 m² it would overheat many times over.

    Given the duty:
      | output torque   | 300 Nm   |
      | output speed    | 8.75 rpm |
      | speed tolerance | 0 %      |
    And the drive:
      | part                | A40U80        |
      | housing temperature | 60 °C         |
      | housing area        | 0.03 m²       |
      | lubricant           | synthetic oil |
    When the design is reviewed with advice
    Then no fix is offered

  Example: A hoist needs its brake
    Given the duty:
      | output torque | not stated |
      | mechanism     | hoist      |
      | mass          | 40 kg      |
      | diameter      | 100 mm     |
      | own bearings  | yes        |
      | brake         | no         |
    When the design is reviewed with advice
    Then a fix says "Fit a holding brake"

  Example: A larger pulley, or stronger bearings
    A pulley of 50 mm pulls with 2100 N, and the shaft carries 1845 N: the least diameter is 56.9 mm.

    Given the duty:
      | output torque    | 30 Nm       |
      | input speed      | 1400 rpm    |
      | life             | not stated  |
      | shocks           | none        |
      | element          | belt pulley |
      | element diameter | 50 mm       |
    And the drive:
      | part      | NMS40-20   |
      | lubricant | not stated |
    When the design is reviewed with advice
    Then a fix says "Element diameter: 60 mm"
    And a fix says "tapered"

  Example: Nothing is offered where nothing holds
    Given the duty's output torque is 5000 Nm
    When the design is reviewed with advice
    Then no fix is offered
