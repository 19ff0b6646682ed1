@import gearwise.report.html.Inputs
@import gearwise.report.Pair
@param gearwise.design.Design design
@param java.util.List<Pair> assumptions
@param gearwise.design.Vocabulary vocabulary
@param gearwise.text.Texts texts
!{int half = (assumptions.size() + 1) / 2;}
<h3>${texts.of("html.inputs")}</h3>
<div class="gw-columns">
  <div class="gw-column">
    <h4>${texts.of("html.duty")}</h4>
    @template.report.pairs(Inputs.duty(design.duty(), texts))
  </div>
  <div class="gw-column">
    @if(!design.motor().stated().isEmpty())
      <h4>${texts.of("key.motor")}</h4>
      @template.report.pairs(Inputs.motor(design, texts))
    @endif
    @for(int i = 0; i < design.drive().size(); i++)
      <h4>${design.drive().size() == 1 ? texts.of("html.drive") : texts.of("report.stage", "number", i + 1)}: ${Inputs.families(design.drive().get(i), texts)}</h4>
      @template.report.pairs(Inputs.stage(design.drive().get(i), vocabulary, texts))
    @endfor
    @if(design.drive().isEmpty())
      <h4>${texts.of("html.drive")}</h4>
      <p>${texts.of("html.openDrive")}</p>
    @endif
  </div>
</div>
@if(!assumptions.isEmpty())
  <div class="gw-whole">
    <h4>${texts.of("html.assumptions")}</h4>
    <div class="gw-columns">
      <div class="gw-column">@template.report.pairs(assumptions.subList(0, half))</div>
      <div class="gw-column">@template.report.pairs(assumptions.subList(half, assumptions.size()))</div>
    </div>
  </div>
@endif
