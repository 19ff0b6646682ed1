# ./gearwise review examples/rack-axis.yaml
name: Feed slide
duty:
  mechanism: travelling-axis
  mass: 400 kg
  linearSpeed: 0.8 m/s
  accelerationTime: 0.25 s
  friction: 0.1
  travel: 900 mm
  dutyCycle: 40 %
drive:
  part: 35 21 100
  pinion: hardened
  pinionTeeth: 32
  guideBushes: yes
