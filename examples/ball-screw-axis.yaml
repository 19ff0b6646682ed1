# A level ball screw behind a toothed belt. The mass is accelerated, not lifted.
name: Ball screw slide
duty:
  mechanism: ball-screw
  mass: 80 kg
  incline: 0
  guideFriction: 0.003
  lead: 40 mm
  diameter: 20 mm
  screwLength: 1000 mm
  distance: 850 mm      # in the move time, from rest to rest
  moveTime: 1 s
  accelerationTime: 0.15 s
  inputSpeed: 3000 rpm
drive:
  family: belt
  ratio: 2
  pitchDiameter: 30 mm
