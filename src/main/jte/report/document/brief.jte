@import gearwise.report.html.Brief
@import gearwise.report.html.Inputs
@import gearwise.report.html.svg.ChainDiagram
@param gearwise.report.html.Chapter chapter
@param String subtitle
@param gearwise.advisor.result.Review review
@param java.util.List<String> changes
@param gearwise.report.ReportOptions options
!{var texts = options.texts();}
!{var brief = Brief.of(review);}
<div class="sheet gw" id="${chapter.anchor()}">
  @template.report.document.heading(chapter, subtitle, review.design())
  @template.report.list(texts.of("report.sinceBaseline"), changes)
  @template.report.verdict(review, texts, false)
  <p><span class="gw-lead">${texts.of("html.duty")}:</span> ${Inputs.inOneLine(review.design(), texts)}</p>
  @if(brief.roomy())
    @template.report.figure(ChainDiagram.of(review, texts), texts.of("html.chain.caption"))
  @endif
  <h3>${texts.of("report.column.findings")}</h3>
  @template.report.findings(brief.findings(), review.stages().size() > 1, texts)
  @if(!brief.otherRules().isEmpty())
    <p>${texts.of("html.brief.more", "rules", brief.otherRules())}</p>
  @endif
  @template.report.advice(brief.review(), texts)
</div>
