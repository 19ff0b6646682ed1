# A hoist with its motor and brake: the review shows how it runs, starts, holds, stops and jams.
name: Hopper hoist
duty:
  mechanism: hoist
  mass: 80 kg
  diameter: 160 mm
  linearSpeed: 0.24 m/s
  dutyCycle: 25 %
  startsPerHour: 30
  ownBearings: yes      # the drum has bearings of its own
motor:
  power: 0.37 kW
  brakeTorque: 2 Nm
drive:
  part: A63U48
