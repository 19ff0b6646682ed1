# This one fails: review it to see the fixes.
name: Winch
duty:
  mechanism: hoist
  mass: 120 kg
  diameter: 120 mm
  linearSpeed: 0.18 m/s
  dutyCycle: 25 %
  brake: no
drive:
  part: NMS40-50
