# ./gearwise select examples/rack-selection.yaml
name: Gantry lift
duty:
  mechanism: lifting-axis
  mass: 300 kg
  linearSpeed: 1.08 m/s
  accelerationTime: 0.27 s
  travel: 800 mm
  dutyCycle: 40 %
  brake: yes
drive:
  family: rack
