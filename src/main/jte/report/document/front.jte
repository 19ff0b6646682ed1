@import gearwise.report.html.Badge
@import gearwise.report.Pair
@param gearwise.report.html.Front front
@param gg.jte.Content rows
@param Boolean paged
@param gearwise.report.ReportOptions options
!{var texts = options.texts();}
!{var block = options.titleBlock();}
<div class="sheet gw">
  <header class="masthead">
    <p class="brand">GEARWISE</p>
    <h1>${front.title()}</h1>
  </header>
  @if(!block.isEmpty())
    <div class="particulars">
      @template.report.pairs(block.entries(texts).entrySet().stream().map(entry -> new Pair(entry.getKey(), entry.getValue())).toList())
    </div>
  @endif
  <h3>${texts.of("report.summary")}</h3>
  <p class="tally">
    @for(var count : front.tally().entrySet())
      <span class="entry"><strong>${count.getValue()}</strong> × @template.report.badge(Badge.of(count.getKey(), texts))</span>
    @endfor
    @if(front.tally().isEmpty())${texts.of("report.tally.none")}@endif
  </p>
  <div class="gw-scroll">
  <table class="gw-table summary">
    <thead>
      <tr>
        <th scope="col" class="col-number">${texts.of("html.number")}</th>
        <th scope="col">${texts.of("report.column.name")} · ${texts.of("html.drive")}</th>
        <th scope="col" class="gw-col-use">${texts.of("value.utilisation")}</th>
        <th scope="col" class="gw-col-status">${texts.of("report.head.verdict")}</th>
        @if(paged)
          <th scope="col" class="col-page gw-number">${texts.of("html.pageHead")}</th>
        @endif
      </tr>
    </thead>
    <tbody>
      ${rows}
    </tbody>
  </table>
  </div>
  @template.report.list(texts.of("report.sinceBaseline"), front.changes())
  @if(options.brief())<p class="gw-small">${texts.of("html.brief")}</p>@endif
  @template.report.document.closing(front, options)
  @if(front.orders().isSum() && !options.brief())
    <div class="gw-order">
      <h3>${texts.of("report.order.sum")}</h3>
      <p>${front.orders().scope()}</p>
      @template.report.plain(front.orders().table())
    </div>
  @endif
</div>
