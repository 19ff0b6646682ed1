@import gearwise.advisor.result.Verdict
@import gearwise.report.html.Badge
@import gearwise.report.html.Inputs
@param gearwise.advisor.result.Review review
@param gearwise.text.Texts texts
@param boolean withFinding = true
!{var badge = Badge.of(review.verdict(), texts);}
!{var deciding = review.deciding().orElse(null);}
<div class="gw-verdict gw-verdict-${badge.tone()}">
  <p class="gw-verdict-head">@template.report.badge(badge) ${texts.of("html.verdict." + gearwise.text.Spelling.of(review.verdict()))}</p>
  @if(withFinding && deciding != null)
    !{String remedy = deciding.remedy(texts);}
    <p><strong>${texts.of(review.verdict() == Verdict.PASS ? "html.leastMargin" : "html.decidedBy", "check", Inputs.onStage(review, deciding.stage(), deciding.title(texts), texts))}</strong> ${deciding.message(texts)}</p>
    @if(remedy != null)
      <p><span class="gw-lead">${texts.of("html.remedy")}</span> ${remedy}</p>
    @endif
    @if(deciding.waiver() != null)
      <p><span class="gw-lead">${texts.of("html.waivedBecause")}</span> ${deciding.waiver()}</p>
    @endif
  @endif
</div>
@template.report.headline(review, texts)
