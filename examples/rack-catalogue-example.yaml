# ATLANTA's worked example. Its rack and pinion are from another chapter, so their figures are stated.
name: ATLANTA lifting axis
duty:
  mechanism: lifting-axis
  mass: 300 kg
  linearSpeed: 1.08 m/s
  accelerationTime: 0.27 s
  brake: yes
drive:
  family: rack
  pitchDiameter: 67.9 mm
  tableTorque: 290 Nm
  lubrication: daily
  factors: {KA: 1.25, fn: 1.1}
