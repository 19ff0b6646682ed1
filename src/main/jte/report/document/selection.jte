@param gearwise.report.html.Chapter chapter
@param gearwise.advisor.result.Selection selection
@param java.util.List<String> changes
@param gearwise.report.ReportOptions options
!{var texts = options.texts();}
<div class="sheet gw" id="${chapter.anchor()}">
  @template.report.document.heading(chapter, texts.of("report.heading.select"), selection.design())
  @template.report.list(texts.of("report.sinceBaseline"), changes)
  @template.report.shortlist(selection, texts)
  @template.report.list(texts.of("report.readings"), selection.inputReadings().stream().map(texts::of).toList())
  @if(!options.brief())
    <h3>${texts.of("report.candidates")}</h3>
    @template.report.comparison(selection, texts, options.listsEveryCandidate())
    @template.report.inputs(selection.design(), gearwise.report.html.Inputs.assumptions(selection, texts), options.vocabulary(), texts)
    @if(selection.candidates().isEmpty())
      @template.report.cycle(selection.design().duty().cycle(), texts)
    @endif
    @if(selection.groups().stream().anyMatch(group -> !group.rejected().isEmpty() || group.closest() != null))
      <h3>${texts.of("html.rejected")}</h3>
      @for(var group : selection.groups())
        @template.report.rejected(group, texts)
      @endfor
    @endif
  @endif
</div>
