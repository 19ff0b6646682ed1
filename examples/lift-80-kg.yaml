# For select: a gearmotor with a rack and pinion.
name: Lift of 80 kg
duty:
  mechanism: lifting-axis
  mass: 80 kg
  linearSpeed: 0.18 m/s
  brake: yes
drive:
  - family: gearmotor
  - family: rack
