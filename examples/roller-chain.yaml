# A roller chain from a slow shaft. Gearwise gives its pull, and judges it against the figure from its maker.
name: Feed roller chain
duty:
  outputTorque: 120 Nm
  inputSpeed: 60 rpm
drive:
  family: roller-chain
  pinionTeeth: 19
  wheelTeeth: 38
  pitchDiameter: 77.2 mm
  permissiblePull: 2500 N
