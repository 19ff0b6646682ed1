@param gearwise.report.html.Chapter chapter
@param String subtitle
@param gearwise.advisor.result.Review review
@param java.util.List<String> changes
@param gearwise.report.ReportOptions options
<div class="sheet gw" id="${chapter.anchor()}">
  @template.report.document.heading(chapter, subtitle, review.design())
  @template.report.list(options.texts().of("report.sinceBaseline"), changes)
  @template.report.review(review, options.vocabulary(), options.texts())
</div>
