@import gearwise.advisor.result.Review
@import gearwise.report.html.Columns
@param gearwise.advisor.result.Selection.Group group
@param gearwise.text.Texts texts
@param int most = 5
@param java.util.function.Function<Review, gg.jte.Content> action = null
!{var missed = group.rejected().isEmpty() && group.closest() != null ? java.util.List.of(group.closest()) : group.rejected();}
@if(!missed.isEmpty())
  <h4>${group.label(texts)}</h4>
  <div class="gw-scroll">
  <table class="gw-table">
    <thead>
      <tr>
        <th scope="col" class="gw-col-part">${texts.of("key.part")}</th>
        <th scope="col" class="gw-col-figure gw-number">${texts.of("report.head.speed")}</th>
        <th scope="col">${texts.of("html.why")}</th>
      </tr>
    </thead>
    <tbody>
      @for(Review review : missed.subList(0, Math.min(most, missed.size())))
        <tr>
          <th scope="row">${review.describe(texts)}@if(action != null) ${action.apply(review)}@endif</th>
          <td class="gw-number">${Columns.speed(review, texts)}</td>
          <td>${review.deciding()
              .filter(finding -> finding.status() == gearwise.advisor.result.Status.FAIL)
              .map(finding -> gearwise.report.html.Inputs.onStage(review, finding.stage(), finding.message(texts), texts))
              .orElse(texts.of("report.offSpeed"))} <span class="gw-small">${Columns.failedRules(review)}</span></td>
        </tr>
      @endfor
    </tbody>
  </table>
  </div>
  @if(missed.size() > most)
    <p class="gw-small">${texts.of("html.rejected.more", "shown", most, "count", missed.size())}</p>
  @endif
@endif
