@import gearwise.report.Orders
@param gearwise.advisor.result.Review review
@param gearwise.text.Texts texts
@param gg.jte.Content action = null
!{var table = Orders.of(review, texts).table();}
@if(!table.rows().isEmpty())
  <div class="gw-whole gw-order" id="${action == null ? null : "order-list"}">
    <h3>${texts.of("report.order")}</h3>
    @if(!review.verdict().holds())<p><strong>${Orders.caution(review, texts)}</strong></p>@endif
    @template.report.plain(table)
    ${action}
  </div>
@endif
