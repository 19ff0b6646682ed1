@param gearwise.advisor.result.Review review
@param gearwise.text.Texts texts
!{var table = gearwise.report.CaseTable.of(review, texts);}
@if(!table.rows().isEmpty())
  <div class="gw-whole gw-cases">
    <h3>${texts.of("report.cases")}</h3>
    <div class="gw-scroll">@template.report.plain(table)</div>
  </div>
@endif
