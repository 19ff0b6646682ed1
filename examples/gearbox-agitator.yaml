# A Swedrive gearbox passes only with the rating from its data sheet.
# The ratio and rating here are placeholders: fetch the real ones.
name: Agitator
duty:
  outputTorque: 40 Nm
  outputSpeed: 47 rpm
  hoursPerDay: 12
drive:
  part: F050
  ratio: 30
  ratedTorque: 60 Nm
  motorFrame: 71B
