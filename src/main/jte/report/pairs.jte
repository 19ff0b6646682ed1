@param java.util.List<gearwise.report.Pair> pairs
<table class="gw-pairs">
  @for(var pair : pairs)
    <tr><th scope="row">${pair.label()}</th><td>${pair.value()}</td></tr>
  @endfor
</table>
