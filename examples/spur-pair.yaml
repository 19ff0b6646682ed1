# ATLANTA's worked example: 22 Nm at the pinion. The bearing distances are added.
name: Screening machine
duty:
  outputTorque: 44 Nm
  inputSpeed: 750 rpm
  shocks: moderate
drive:
  family: spur
  module: 3
  pinionTeeth: 20
  wheelTeeth: 40
  diagramTorque: 17.7 Nm # your own reading of the maker's diagram goes here
  safetyFactor: 1
  bearingSpan: 120 mm
  gearOffset: 40 mm
  factors: {fn: 0.9}
