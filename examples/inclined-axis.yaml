# A carriage on a 30° slope, to be moved by a gearmotor and a rack.
name: Inclined carriage
duty:
  mechanism: travelling-axis
  mass: 60 kg
  incline: 30°
  friction: 0.02
  linearSpeed: 0.2 m/s
  acceleration: 0.5 m/s²
  brake: yes
drive:
  - family: gearmotor
  - family: rack
