# ATLANTA's worked example. It names no gears, so a stock pair stands in.
name: Plastic pair
duty:
  outputTorque: 2.56 Nm
  inputSpeed: 2800 rpm
  life: 500 h
  ambient: 40 °C
drive:
  part: 22 20 020
  wheelTeeth: 20
  faceWidth: 20 mm
  lubricant: oil
  thermalValue: 500 # these three are read from the maker's diagrams
  rollingTorque: 5.5 Nm
  bendingTorque: 7 Nm
  factors: {KA: 1.3, ft: 1.4, fnb: 0.8}
