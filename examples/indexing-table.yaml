# A duty cycle through two worm sets.
name: Indexing table
duty:
  cycle:
    - {outputTorque: 180 Nm, outputSpeed: 7.4 rpm, time: 1 s}
    - {outputTorque: 90 Nm, outputSpeed: 7.4 rpm, time: 5 s}
    - {outputTorque: 0 Nm, outputSpeed: 0 rpm, time: 14 s}
  maxBacklash: 0.2 mm
drive:
  - part: A31U10
  - part: A63U19
