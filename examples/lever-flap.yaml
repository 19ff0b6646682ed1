# A flap whose weight hangs on its shaft. It counts at its worst angle, and must be held at rest.
name: Hinged flap
duty:
  mechanism: lever
  mass: 25 kg
  radius: 200 mm
  outputSpeed: 29 rpm
  dutyCycle: 10 %
  brake: yes
  ownBearings: yes
  maxBacklashAngle: 0.2°
drive:
  part: A63U48
