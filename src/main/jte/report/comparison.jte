@import gearwise.advisor.result.Review
@import gearwise.report.Picks
@param gearwise.advisor.result.Selection selection
@param gearwise.text.Texts texts
@param boolean withCopies
@param java.util.function.Function<Review, gg.jte.Content> action = null
<%-- action lets the web page put links beside each part. --%>
<div class="gw-scroll">
<table class="gw-table gw-comparison">
  <thead>
    <tr>
      <th scope="col">${texts.of("key.part")}</th>
      <th scope="col" class="gw-col-size gw-number">${texts.of("report.head.size")} [${texts.symbol(gearwise.units.Unit.MM)}]</th>
      <th scope="col" class="gw-col-figure gw-number">${texts.of("report.head.speed")}</th>
      <th scope="col" class="gw-col-use">${texts.of("value.utilisation")}</th>
      <th scope="col" class="gw-col-efficiency gw-number">${texts.of("html.efficiency")}</th>
      <th scope="col" class="gw-col-figure gw-number">${texts.of("html.inputPower")}</th>
      <th scope="col" class="gw-col-locking">${texts.of("report.head.locking")}</th>
      <th scope="col" class="gw-col-status">${texts.of("report.head.verdict")}</th>
    </tr>
  </thead>
  @for(var group : Picks.bestFirst(selection))
    !{var listed = Picks.listed(selection, group, withCopies);}
    <tbody>
      <tr class="gw-group">
        <th scope="rowgroup" colspan="8">${group.label(texts)} <span class="gw-count">${group.candidates().isEmpty()
            ? texts.of("html.group.none")
            : group.found() > listed.size()
                ? texts.of("html.group.shown", "shown", listed.size(), "found", group.found())
                : ""}</span></th>
      </tr>
      @for(Review review : listed)
        @template.report.candidate(review, Picks.isSmallest(review, group) ? texts.of("report.smallest.row") : "", texts, action)
      @endfor
      @if(group.closest() != null)
        @template.report.candidate(group.closest(), texts.of("html.closest"), texts, action)
      @endif
    </tbody>
  @endfor
</table>
</div>
@if(!withCopies && !Picks.copies(selection, texts).isEmpty())
  <p class="gw-small">${Picks.copies(selection, texts)}</p>
@endif
@if(!selection.serviceFactors().isEmpty())
  <p>${texts.of("report.serviceFactors", "factors", selection.serviceFactors().stream().map(texts::of).collect(java.util.stream.Collectors.joining("; ")))}</p>
@endif
@for(var note : selection.notes())
  <p>@template.report.badge(gearwise.report.html.Badge.of(note.status(), texts)) ${note.message(texts)} ${note.remedy(texts)}</p>
@endfor
