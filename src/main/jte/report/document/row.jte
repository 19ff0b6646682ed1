@import gearwise.report.html.Badge
@param gearwise.report.html.SummaryLine line
@param String href
@param String page
@param gearwise.report.ReportOptions options
!{var texts = options.texts();}
<tr>
  <td>${line.chapter().number()}</td>
  <th scope="row">
    @if(line.linked())<a href="${href}">${line.chapter().title()}</a>@else${line.chapter().title()}@endif
    @for(var extra : line.extras())
      <span class="gw-source">${extra.label()}: ${extra.value()}</span>
    @endfor
  </th>
  @if(line.linked())
    <td>
      ${line.drive()}
      @for(String remark : line.remarks())
        <span class="gw-source">${remark}</span>
      @endfor
    </td>
    <td>@template.report.utilisation(line.utilisation(), texts)</td>
  @else
    <td colspan="2">
      @for(String remark : line.remarks())
        <span class="gw-line">${remark}</span>
      @endfor
    </td>
  @endif
  <td>
    @template.report.badge(Badge.of(line.verdict(), texts))
    @if(!line.change().isEmpty())<span class="gw-source">${line.change()}</span>@endif
  </td>
  @if(!page.isEmpty())
    <td class="gw-number">${page}</td>
  @endif
</tr>
