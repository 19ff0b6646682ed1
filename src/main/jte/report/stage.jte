@import gearwise.report.Pair
@import gearwise.report.html.svg.LockingScale
@import gearwise.report.html.svg.SketchDrawing
@import gearwise.report.html.svg.TorqueChart
@import gearwise.units.Unit
@param gearwise.advisor.result.Review review
@param gearwise.advisor.result.StageResult stage
@param gearwise.text.Texts texts
!{var curve = review.advice().curves().stream().filter(each -> each.stage() == stage.number()).findFirst().orElse(null);}
!{var locking = stage.locking();}
<h3>${review.stages().size() == 1 ? texts.of("html.calculation") : texts.of("report.stage", "number", stage.number())}: ${stage.describe(texts)}</h3>
@template.report.working(gearwise.report.html.Working.of(stage.values(), stage.family(), texts), texts)
@if(!stage.details().isEmpty())
  <div class="gw-details">
    <h4>${texts.of("html.details")}</h4>
    @template.report.pairs(stage.details().stream().map(detail -> new Pair(detail.label(stage.family(), texts), texts.term(detail.value()))).toList())
  </div>
@endif
@if(curve != null || stage.sketch() != null)
  <div class="gw-columns gw-whole">
    @if(curve != null)
      <div class="gw-column">@template.report.figure(TorqueChart.of(curve, texts), texts.of("html.curve.caption"))</div>
    @endif
    @if(stage.sketch() != null)
      <div class="gw-column">@template.report.figure(SketchDrawing.of(stage.sketch().get(), texts), texts.of("html.sketch.caption", "part", stage.part(), "unit", texts.symbol(Unit.MM)))</div>
    @endif
    @if(curve == null || stage.sketch() == null)
      <div class="gw-column"></div>
    @endif
  </div>
@endif
<div class="gw-columns gw-whole">
  @if(locking.scale() != null)
    <div class="gw-column">@template.report.figure(LockingScale.of(locking.scale(), texts), texts.of("html.scale.caption"))</div>
  @endif
  <div class="gw-column">
    <h4>${texts.of("key.selfLocking")}: ${locking.kind().label(texts)}</h4>
    <p>
      ${texts.of("html.hold.because", "reason", locking.reason())}
      @if(!locking.source().isEmpty())
        <span class="gw-source">${texts.of("html.source", "source", texts.citation(locking.source()))}</span>
      @endif
    </p>
  </div>
</div>
