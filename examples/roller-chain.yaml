# A roller chain straight from a motor. Gearwise gives its pull, and judges it against the figure from its maker.
name: Feed roller chain
duty:
  outputTorque: 12 Nm
  inputSpeed: 900 rpm
drive:
  family: roller-chain
  pinionTeeth: 19
  wheelTeeth: 38
  pitchDiameter: 57.9 mm
  permissiblePull: 400 N
