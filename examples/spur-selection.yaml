# ./gearwise select examples/spur-selection.yaml
# Sizes module, teeth, width and material after DIN 3990-11.
name: Screen drive
duty:
  outputTorque: 44 Nm
  inputSpeed: 750 rpm
  outputSpeed: 375 rpm
  shocks: moderate
drive:
  family: spur
