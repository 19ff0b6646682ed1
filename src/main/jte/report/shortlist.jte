@import gearwise.advisor.result.Review
@import gearwise.report.Phrases
@import gearwise.report.Picks
@import gearwise.report.html.Badge
@import gearwise.report.html.Columns
@import gearwise.report.html.svg.ShortlistChart
@param gearwise.advisor.result.Selection selection
@param gearwise.text.Texts texts
@param java.util.function.Function<Review, gg.jte.Content> buttons = null
@param java.util.function.Function<Review, gg.jte.Content> link = null
<%-- The web page puts buttons on the card, and a link on each alternative. --%>
!{var badge = Badge.of(selection.verdict(), texts);}
!{var leading = Picks.leading(selection);}
@if(selection.shortlist().recommended() == null)
  <div class="gw-verdict gw-verdict-${badge.tone()}">
    <p class="gw-verdict-head">@template.report.badge(badge) ${texts.of("html.selection." + gearwise.text.Spelling.of(selection.verdict()))}</p>
  </div>
@endif
@if(leading != null)
  !{var review = leading.review();}
  !{var own = Badge.of(review.verdict(), texts);}
  <div class="gw-card ${review.verdict().holds() ? "gw-verdict-" + own.tone() : "gw-card-closest"}">
    <p class="gw-role">${Picks.role(leading, texts)} · ${Phrases.families(review, texts)}</p>
    <p class="gw-card-head"><strong>${review.parts()}</strong> <span class="gw-variant">${Columns.variants(review, texts)}</span> @template.report.badge(own)</p>
    @if(review.verdict().holds())
      <p>${Picks.reasons(leading, texts)}</p>
      @for(var finding : Phrases.concerns(review))
        <p><strong>${finding.title(texts)}:</strong> ${finding.message(texts)} ${finding.remedy(texts)}</p>
      @endfor
    @else
      <ul class="gw-list">@for(String change : Picks.sentences(leading, texts))<li>${change}</li>@endfor</ul>
    @endif
    @template.report.headline(review, texts)
    @if(buttons != null)${buttons.apply(review)}@endif
  </div>
  @if(review.verdict().holds())
    @template.report.order(review, texts)
  @endif
  <div class="gw-columns gw-whole">
    @if(ShortlistChart.hasMarks(selection))
      <div class="gw-column">
        <h3>${texts.of("html.shortlist.chart")}</h3>
        @template.report.figure(ShortlistChart.of(selection, texts), texts.of("html.shortlist.caption"))
      </div>
    @endif
    <div class="gw-column">
      @if(review.verdict().holds())
        <h3>${texts.of("html.alternatives")}</h3>
        !{var alternatives = selection.shortlist().alternatives();}
        @for(int i = 0; i < alternatives.size(); i++)
          !{var other = alternatives.get(i).review();}
          <div class="gw-alternative">
            <p class="gw-role">${i + 2} · ${Picks.role(alternatives.get(i), texts)}</p>
            <p><strong>${other.parts()}</strong> <span class="gw-variant">${Columns.variants(other, texts)}</span> @template.report.badge(Badge.of(other.verdict(), texts))</p>
            <p>${Phrases.families(other, texts)}. ${Picks.reasons(alternatives.get(i), texts)}</p>
            @if(link != null)${link.apply(other)}@endif
          </div>
        @endfor
        @if(alternatives.isEmpty())<p>${texts.of("html.alternatives.none")}</p>@endif
      @endif
    </div>
  </div>
@endif
