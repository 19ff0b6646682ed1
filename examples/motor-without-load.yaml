# A motor and no load: the review says what the drive delivers, and judges it at that torque.
name: What does it deliver
duty:
  inputSpeed: 1400 rpm
motor:
  power: 0.75 hp
drive:
  family: gearbox
  ratio: 80
  ratedTorque: 250 Nm
  efficiency: 0.6
