Feature: Design files
  An engineer states a duty and its drive in a small text file. Every mistake in it is reported at once, with its line.

  Rule: A file holds one design or several

    Scenario: A design without a name is called after its file
      Given the file "flap.yaml":
        """
        duty: {outputTorque: 25 Nm}
        drive: {part: a40 u35}
        """
      When the file is read
      Then the design is called "flap"

    Scenario: One bad design does not stop the others
      Given the file "plant.yaml":
        """
        - duty: {outputTorque: 25 Nm}
          drive: {part: A40U35}
        - duty: {outputTorque: lots}
          drive: {part: A40U35}
        - duty: {outputTorque: 10 Nm}
          drive: {part: A40U35}
        """
      When the file is read
      Then 2 designs can be judged
      And the only error is at "plant.yaml, line 3" and says "outputTorque needs a number"

  Rule: Nothing that is stated is ignored

    Scenario: All mistakes at once, each with the nearest valid choice
      Given the file "flap.yaml":
        """
        duty:
          outputTorque: 25 Nm
          peakTorqe: 90 Nm
          outputTorque: 30 Nm
          lubricant: mineral-oil
          shocks: havy
        drive:
          part: A40U355
        waivers:
          - rule: HOUSING-TEMPERATURE
        """
      When the file is read
      Then the errors are:
        | line 3  | The nearest known key is peakTorque                |
        | line 4  | is given twice; the first is at flap.yaml, line 2  |
        | line 5  | lubricant belongs under drive                      |
        | line 6  | The nearest choice is heavy                        |
        | line 8  | The nearest in the catalogue is A40U35             |
        | line 10 | A waiver needs a reason                            |

  Rule: A drive has at most 6 stages

    Scenario: The refusal names the limit
      Given the file "chain.yaml":
        """
        duty: {outputTorque: 25 Nm}
        drive: [{}, {}, {}, {}, {}, {}, {}]
        """
      When the file is read
      Then the only error is at "line 2" and says "the limit of 6 stages"
