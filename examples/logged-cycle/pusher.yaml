# The load comes from a log:
#   gearwise review examples/logged-cycle/pusher.yaml --cycle examples/logged-cycle/log.csv
name: Carton pusher
duty:
  inputSpeed: 700 rpm
drive:
  part: A40U35
