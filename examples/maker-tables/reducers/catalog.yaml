# Guessed from the table's heads. Check each column and unit.
maker: Madeup
file: madeup-wx.csv
orderCodes: no  # the names are put together here; yes, if the maker takes orders by them
fields:
  part: {pattern: "{Size}-{Ratio}"}
  ratio: {column: Ratio}
  inputSpeed: {value: 1750 rpm}
  outputSpeed: {column: Output RPM, unit: RPM}
  ratedTorque: {column: "Output torque (lb-in)", unit: lb-in}
  inputPower: {column: Input HP, unit: HP}
  permissibleRadialLoad: {column: "OHL (lb)", unit: lb}
  centreDistance: {column: "Center distance (in)", unit: in}
