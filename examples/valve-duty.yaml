# For select: no part is named.
name: Valve actuator
duty:
  outputTorque: 40 Nm
  outputSpeed: 28 rpm
  dutyCycle: 25 %
  startsPerHour: 30
drive:
  family: worm-set
