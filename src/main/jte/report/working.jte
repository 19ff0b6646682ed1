@param gearwise.report.html.Working working
@param gearwise.text.Texts texts
<div class="gw-scroll">
<table class="gw-table gw-working">
  <thead>
    <tr>
      <th scope="col" class="gw-col-quantity">${texts.of("html.quantity")}</th>
      <th scope="col">${texts.of("html.formula")}</th>
      <th scope="col" class="gw-col-value gw-number">${texts.of("html.value")}</th>
      <th scope="col" class="gw-col-cite gw-number">${working.sources().isEmpty() ? "" : texts.of("report.column.source")}</th>
    </tr>
  </thead>
  <tbody>
    @for(var line : working.lines())
      !{boolean bare = (line.formula() + line.metric() + line.remark()).isEmpty();}
      <tr>
        <th scope="row" colspan="${bare ? 2 : 1}">${line.label()}</th>
        @if(!bare)
        <td>
          @if(!line.formula().isEmpty())
            ${line.formula()} <span class="gw-numbers">=&#160;${line.numbers()}</span>
          @endif
          @if(!line.metric().isEmpty())
            <span class="gw-numbers">${line.formula().isEmpty() ? "" : "= "}${line.metric()}</span>
          @endif
          @if(!line.remark().isEmpty())
            <span class="gw-own">${line.remark()}</span>
          @endif
        </td>
        @endif
        <td class="gw-number"><strong>${line.value()}</strong></td>
        <td class="gw-number gw-cite">@if(line.source() > 0)[${line.source()}]@endif</td>
      </tr>
    @endfor
  </tbody>
</table>
</div>
@if(!working.sources().isEmpty() || working.convertsUnits())
  <p class="gw-small">
    @for(int i = 0; i < working.sources().size(); i++)
      <span class="gw-citation">[${i + 1}]&#160;${working.sources().get(i)}</span>
    @endfor
    @if(working.convertsUnits())${texts.of("html.metricFormulas")}@endif
  </p>
@endif
