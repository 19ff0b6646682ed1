@import gearwise.advisor.result.Advice
@import gearwise.report.html.Inputs
@import gearwise.report.html.Working
@import gearwise.report.html.svg.ChainDiagram
@param gearwise.advisor.result.Review review
@param gearwise.design.Vocabulary vocabulary
@param gearwise.text.Texts texts
@param java.util.function.Function<Advice.Fix, gg.jte.Content> fixAction = null
@param boolean checksFirst = false
@param gg.jte.Content orderAction = null
<%-- The web page puts a button beside each fix, and the checks first: its form already shows the inputs. --%>
<div class="gw">
  @template.report.verdict(review, texts)
  @template.report.figure(ChainDiagram.of(review, texts), texts.of("html.chain.caption"))
  @template.report.advice(review, texts, fixAction)
  @template.report.cases(review, texts)
  @if(!checksFirst)
    @template.report.inputs(review.design(), Inputs.assumptions(review, texts), vocabulary, texts)
  @endif
  @if(!review.design().duty().cycle().isEmpty())
    <div class="gw-whole">
      <h3>${texts.of("html.cycle")}</h3>
      @template.report.figure(gearwise.report.html.svg.CyclePlot.of(review, texts), texts.of("html.cycle.caption"))
    </div>
  @endif
  <h3>${texts.of("report.checks")}</h3>
  @template.report.findings(gearwise.report.html.Columns.findings(review), review.stages().size() > 1, texts)
  @if(checksFirst)
    @template.report.inputs(review.design(), Inputs.assumptions(review, texts), vocabulary, texts)
  @endif
  @if(!review.load().isEmpty())
    <h3>${texts.of("html.load")}</h3>
    @template.report.working(Working.of(review.load(), "", texts), texts)
  @endif
  @template.report.cycle(review.design().duty().cycle(), texts)
  @for(var stage : review.stages())
    @template.report.stage(review, stage, texts)
  @endfor
  @if(!review.totals().isEmpty())
    <h3>${texts.of("report.totals")}</h3>
    @template.report.working(Working.of(review.totals(), "", texts), texts)
  @endif
  @if(!review.operation().cases().isEmpty())
    <h3>${texts.of("html.machine")}</h3>
    @template.report.working(Working.ofOperation(review.operation(), texts), texts)
  @endif
  @template.report.basis(review, texts)
  @template.report.order(review, texts, orderAction)
</div>
