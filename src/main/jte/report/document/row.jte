@import gearwise.report.html.Badge
@param gearwise.report.html.SummaryLine line
@param String href
@param String page
@param gearwise.report.ReportOptions options
!{var texts = options.texts();}
!{boolean judged = line.verdict() != gearwise.advisor.result.Verdict.INVALID;}
<tr>
  <td>${line.chapter().number()}</td>
  <td colspan="${judged ? 1 : 2}">
    @if(line.linked())
      <strong><a href="${href}">${line.chapter().title()}</a></strong> · ${line.drive()}
    @else
      <strong>${line.chapter().title()}</strong>${judged ? " · " + line.drive() : ""}
    @endif
    @if(!line.extras().isEmpty())
      <span class="gw-source">${line.extras().stream().map(extra -> extra.label() + ": " + extra.value()).collect(java.util.stream.Collectors.joining(" · "))}</span>
    @endif
    @for(String remark : line.remarks())
      <span class="gw-line remark">${remark}</span>
    @endfor
  </td>
  @if(judged)
    <td>@template.report.utilisation(line.utilisation(), texts)</td>
  @endif
  <td>
    @template.report.badge(Badge.of(line.verdict(), texts))
    @if(!line.change().isEmpty())<span class="gw-source">${line.change()}</span>@endif
  </td>
  @if(!page.isEmpty())
    <td class="gw-number">${page}</td>
  @endif
</tr>
