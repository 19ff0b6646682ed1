# gearwise select examples/maker-tables/duty.yaml --catalog examples/maker-tables --units imperial
name: Mixer on 60 Hz mains
duty:
  outputTorque: 1100 lbf·in
  outputSpeed: 58 rpm
  inputSpeed: 1750 rpm
