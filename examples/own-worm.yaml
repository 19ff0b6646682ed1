# A worm pair that no maker rates: the geometry of DIN 3996's first example. The bearings are added.
name: Mixer drive
duty:
  outputTorque: 500 Nm
  inputSpeed: 1500 rpm
  life: 25000 h
drive:
  family: worm-set
  centreDistance: 100 mm
  starts: 2
  teeth: 41
  axialModule: 4
  wormPitchDiameter: 36 mm
  wheel: cusn12ni
  baseOil: polyglycol
  fan: yes
  bearingType: tapered-roller
  bearingSpan: 150 mm
  wheelBearingSpan: 100 mm
