@import gearwise.report.html.Inputs
@import gearwise.units.Unit
@param java.util.List<gearwise.design.Segment> cycle
@param gearwise.text.Texts texts
@if(!cycle.isEmpty())
  !{int listed = Math.min(cycle.size(), Inputs.MOST_SEGMENTS_LISTED);}
  <table class="gw-table gw-segments">
    <thead>
      <tr>
        <th scope="col">${texts.of("html.cycle.segment")}</th>
        <th scope="col" class="gw-number">${texts.of("value.outputTorque")}</th>
        <th scope="col" class="gw-number">${texts.of("value.outputSpeed")}</th>
        <th scope="col" class="gw-number">${texts.of("key.time")}</th>
      </tr>
    </thead>
    <tbody>
      @for(int i = 0; i < listed; i++)
        <tr>
          <td>${i + 1}</td>
          <td class="gw-number">${texts.quantity(cycle.get(i).outputTorque(), Unit.NM)}</td>
          <td class="gw-number">${texts.quantity(cycle.get(i).outputSpeed(), Unit.RPM)}</td>
          <td class="gw-number">${texts.quantity(cycle.get(i).time(), Unit.SECONDS)}</td>
        </tr>
      @endfor
    </tbody>
  </table>
  @if(listed < cycle.size())
    <p class="gw-small">${texts.of("html.cycle.more", "listed", listed, "count", cycle.size())}</p>
  @endif
@endif
