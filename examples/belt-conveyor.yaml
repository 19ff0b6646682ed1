# A machine's load for `select`, which ends in one drive to order.
name: Parcel conveyor
duty:
  mechanism: conveyor
  mass: 250 kg
  friction: 0.3
  diameter: 160 mm      # the drum
  linearSpeed: 0.4 m/s
  hoursPerDay: 16
