# ./gearwise select examples/spur-selection.yaml
# Every candidate is incomplete until you state its reading of the maker's diagram.
name: Screen drive
duty:
  outputTorque: 44 Nm
  inputSpeed: 750 rpm
  outputSpeed: 375 rpm
  shocks: moderate
drive:
  family: spur
