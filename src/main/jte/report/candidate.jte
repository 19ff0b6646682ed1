@import gearwise.report.html.Badge
@import gearwise.report.html.Columns
@import gearwise.advisor.result.Review
@param Review review
@param String remark
@param gearwise.text.Texts texts
@param java.util.function.Function<Review, gg.jte.Content> action = null
!{var deciding = review.deciding().filter(finding -> finding.status().needsAttention()).orElse(null);}
<tr>
  <th scope="row">
    @for(var stage : review.stages())
      <span class="gw-name">${stage.number() > 1 ? "→ " : ""}${stage.part()}</span>
    @endfor
    <span class="gw-source">${Columns.variants(review, texts)}</span>
    @if(!remark.isEmpty())<span class="gw-source">${remark}</span>@endif
    @if(deciding != null)<span class="gw-source">${deciding.status().label(texts)}: ${deciding.title(texts)}</span>@endif
    @if(action != null)${action.apply(review)}@endif
  </th>
  <td class="gw-number">${Columns.size(review, texts)}</td>
  <td class="gw-number">${Columns.speed(review, texts)}</td>
  <td>@template.report.utilisation(review.utilisation(), texts)</td>
  <td class="gw-number">${Columns.efficiency(review, texts)}</td>
  <td class="gw-number">${Columns.inputPower(review, texts)}</td>
  <td>${review.locking().label(texts)}</td>
  <td>
    @template.report.badge(Badge.of(review.verdict(), texts))
  </td>
</tr>
