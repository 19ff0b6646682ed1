# Guessed from the table's heads. Check each column and unit.
maker: Madeup
file: madeup-gm.csv
orderCodes: no  # the names are put together here; yes, if the maker takes orders by them
fields:
  part: {pattern: "{Type}-{i}"}
  ratio: {column: i}
  outputSpeed: {column: n2, unit: "1/min"}
  outputTorque: {column: M2, unit: Nm}
  motorPower: {column: P1, unit: kW, fillDown: yes}
  gearFactor: {column: fs}
  permissibleRadialLoad: {column: Fr2, unit: N}
