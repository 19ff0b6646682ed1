- name: Belt conveyor
  duty: {mechanism: conveyor, mass: 200 kg, diameter: 120 mm, friction: 0.25, linearSpeed: 0.3 m/s, mechanismEfficiency: 0.95}
  drive: {family: [gearmotor, gearbox]}

- name: Mixer
  duty: {outputTorque: 40 Nm, outputSpeed: 70 rpm}
  drive: {family: worm-set}

- name: Crusher
  duty: {outputTorque: 20000 Nm, outputSpeed: 70 rpm}
  drive: {family: worm-set}
