# The worked example of the Framo Morat catalogue.
name: Flap actuator
duty:
  outputTorque: 25 Nm
  inputSpeed: 700 rpm
  life: 1500 h
  shocks: heavy
  startsPerHour: 360
  dutyCycle: 100 %
drive:
  part: A40U35
  lubricant: mineral-oil
