@import gearwise.report.html.Inputs
@import gearwise.report.html.Pair
@param gearwise.design.Design design
@param java.util.List<Pair> assumptions
@param gearwise.design.Vocabulary vocabulary
@param gearwise.text.Texts texts
<h3>${texts.of("html.inputs")}</h3>
<div class="gw-columns">
  <div class="gw-column">
    <h4>${texts.of("html.duty")}</h4>
    @template.report.pairs(Inputs.duty(design.duty(), texts))
    @if(!design.duty().cycle().isEmpty())
      <p class="gw-small">${texts.of("html.cycle.count", "count", design.duty().cycle().size())}</p>
    @endif
    @if(!assumptions.isEmpty())
      <h4>${texts.of("html.assumptions")}</h4>
      @template.report.pairs(assumptions)
    @endif
  </div>
  <div class="gw-column">
    @for(int i = 0; i < design.drive().size(); i++)
      <h4>${design.drive().size() == 1 ? texts.of("html.drive") : texts.of("html.driveStage", "number", i + 1)}</h4>
      @template.report.pairs(Inputs.stage(design.drive().get(i), vocabulary, texts))
    @endfor
    @if(design.drive().isEmpty())
      <h4>${texts.of("html.drive")}</h4>
      <p>${texts.of("html.openDrive")}</p>
    @endif
  </div>
</div>
