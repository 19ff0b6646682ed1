@param gearwise.advisor.result.Review review
@param gearwise.text.Texts texts
!{var corrections = review.stages().stream().flatMap(stage -> stage.corrections().stream()).distinct().toList();}
!{var waivers = review.design().waivers();}
@if(review.notChecked().size() + waivers.size() + corrections.size() + review.readings().size() > 0)
  <div class="gw-whole">
    <h3>${texts.of("html.basis")}</h3>
    @template.report.list(texts.of("report.notChecked"), review.notChecked().stream().map(texts::of).distinct().toList())
    @template.report.list(texts.of("html.waivers"), waivers.stream().map(waiver -> waiver.rule() + ": " + waiver.reason()).toList())
    @template.report.list(texts.of("report.corrections"), corrections.stream().map(correction -> correction.describe(texts)).toList())
    @template.report.list(texts.of("report.readings"), review.readings().stream().map(texts::of).distinct().toList())
  </div>
@endif
