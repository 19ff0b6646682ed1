# One duty for `select`: each maker's parts are judged by that maker's own service factors.
name: Belt conveyor
duty:
  outputTorque: 30 Nm
  outputSpeed: 47 rpm
  shocks: moderate
  startsPerHour: 20
  hoursPerDay: 16
