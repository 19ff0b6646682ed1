# A welding table, tilted by 45°, whose workpiece is off its axis.
name: Tilted welding table
duty:
  mechanism: turntable
  mass: 120 kg
  diameter: 600 mm
  bearingDiameter: 200 mm
  friction: 0.01
  unbalanceRadius: 50 mm
  incline: 45°
  outputSpeed: 17.5 rpm
  dutyCycle: 40 %
  brake: yes
  ownBearings: yes
drive:
  part: A80U80
