@import gearwise.report.html.Badge
@import gearwise.report.html.svg.UtilisationBar
@param java.util.List<gearwise.advisor.result.Finding> findings
@param boolean withStages
@param gearwise.text.Texts texts
<div class="gw-scroll">
<table class="gw-table gw-findings">
  <thead>
    <tr>
      <th scope="col" class="gw-col-status">${texts.of("report.column.status")}</th>
      <th scope="col">${texts.of("report.column.finding")}</th>
      <th scope="col" class="gw-col-use">${texts.of("html.shareOfLimit")}</th>
    </tr>
  </thead>
  <tbody>
    @for(var finding : findings)
      !{String remedy = finding.remedy(texts);}
      !{Double share = finding.measure().utilisation();}
      <tr>
        <td>@template.report.badge(Badge.of(finding.status(), texts))</td>
        <td colspan="${share == null ? 2 : 1}">
          <strong>${withStages ? texts.of("report.stage", "number", finding.stage()) + " · " : ""}${finding.title(texts)}:</strong>
          ${finding.message(texts)}
          @if(remedy != null)
            <span class="gw-line"><span class="gw-lead">${texts.of("html.remedy")}</span> ${remedy}</span>
          @endif
          @if(finding.waiver() != null)
            <span class="gw-line"><span class="gw-lead">${texts.of("html.waivedBecause")}</span> ${finding.waiver()}</span>
          @endif
          <span class="gw-source">${finding.rule()}${finding.source().isEmpty() ? "" : " · " + texts.of("html.source", "source", texts.citation(finding.source()))}</span>
        </td>
        @if(share != null)
          <td><span class="gw-use">${UtilisationBar.of(share, finding.status(), texts)}<span class="gw-share">${texts.percent(share)}</span></span></td>
        @endif
      </tr>
    @endfor
  </tbody>
</table>
</div>
