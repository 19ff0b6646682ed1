# A hoist on two falls of rope. The selection finds a gearmotor whose shaft also bears the pull of the chain.
name: Platform hoist with a chain
duty:
  mechanism: hoist
  mass: 200 kg
  falls: 2
  mechanismEfficiency: 0.96
  diameter: 160 mm
  linearSpeed: 0.06 m/s
  dutyCycle: 25 %
  brake: yes
drive:
  - family: gearmotor
  - {family: roller-chain, pinionTeeth: 19, wheelTeeth: 38, pitchDiameter: 96.5 mm}
