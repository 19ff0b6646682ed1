- name: Flap actuator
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
  waivers:
    - {rule: HOUSING-TEMPERATURE, reason: Forced air cooling}

- name: Overloaded damper
  duty: {outputTorque: 440 lbf·in, outputSpeed: 140, speedTolerance: 5, peakTorque: 60, ambient: 104 °F, selfLocking: back-drivable}
  drive: {part: a40 u10, wheel: brass, housingTemperature: 60, factors: {f1: 1.1}}

- name: Roller table
  duty:
    outputPower: 0,18 kW
    outputSpeed: 70 rpm
    hoursPerDay: 8
    altitude: 500 m
    reversing: yes
    startsUnderLoad: no
    element: sprocket
    elementDiameter: 80 mm
  drive: {part: NMS 40 HU - 20/1 - 71L/4, bearings: tapered}

- name: Agitator
  duty: {outputTorque: 40 Nm, outputSpeed: 47 rpm, environment: food, radialLoad: 400 N, axialLoad: 100 N, maxBacklash: 0.2 mm}
  drive: {part: F050, ratio: 30, ratedTorque: 60 Nm, motorFrame: 71B, directionFactor: 1}

- name: Screening machine
  duty: {outputTorque: 44 Nm, inputSpeed: 750 rpm, shocks: moderate, driverShocks: light}
  drive: {family: spur, module: 3, pinionTeeth: 20, wheelTeeth: 40, material: c45, diagramTorque: 40 Nm, safetyFactor: 1.5}

- name: Plastic pair
  duty: {outputTorque: 2 Nm, inputSpeed: 2800 rpm, life: 500 h}
  drive: {part: 22 20 020, wheelTeeth: 20, faceWidth: 20 mm, lubricant: oil, mate: plastic, thermalValue: 500, rollingTorque: 5.5 Nm, bendingTorque: 7 Nm}

- name: Lift
  duty: {mechanism: lifting-axis, mass: 80 kg, linearSpeed: 0.18 m/s, accelerationTime: 0.5 s, travel: 900 mm, brake: yes}
  drive:
    - {part: NMS40-15}
    - {part: 35 11 100, pinion: hardened, pinionTeeth: 36, lubrication: continuous, bearingDistance: 1}

- name: Indexer
  duty:
    cycle:
      - {outputTorque: 20 Nm, outputSpeed: 40 rpm, time: 4 s}
      - {outputTorque: 0, outputSpeed: 0, time: 16 s}
  drive: {part: A50U35}
