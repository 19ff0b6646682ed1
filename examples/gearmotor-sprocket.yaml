# A gearmotor named by its order code, with a sprocket on its output shaft.
name: Roller table
duty:
  outputTorque: 25 Nm
  outputSpeed: 70 rpm
  startsPerHour: 30
  hoursPerDay: 8
  element: sprocket
  elementDiameter: 80 mm
drive:
  part: NMS 40 HU - 20/1 - 71L/4
