@import gearwise.report.html.Inputs
@param gearwise.web.page.Bench bench
@param gearwise.advisor.result.Selection selection
@param gearwise.text.Texts texts
!{var assumptions = Inputs.assumptions(selection, texts);}
!{var missed = selection.groups().stream().filter(group -> !group.rejected().isEmpty() || group.closest() != null).toList();}
<div class="card gw" id="selection">
    <div id="shortlist">
        @template.report.shortlist(selection = selection, texts = texts, buttons = review -> @`
            <p class="actions">
                <a class="button primary" id="open-leading" href="${bench.address(review)}">${texts.of("web.open")}</a>
                @if(review.verdict().holds())<a class="button" id="download-order" href="${bench.orderAddress(review)}">${texts.of("web.order")}</a>@endif
            </p>
        `, link = review -> @`<a class="open" href="${bench.address(review)}" aria-label="${texts.of("web.open.one", "part", review.describe(texts))}" title="${texts.of("web.open")}">›</a>`)
    </div>
    @template.report.list(texts.of("report.readings"), selection.inputReadings().stream().map(texts::of).toList())
    <form id="compare" action="/compare" autocomplete="off" data-most="${gearwise.web.page.SideBySide.MOST}">
        <div id="compared" hidden>
            @template.web.parts.hidden(bench.form().parameters())
        </div>
        <div class="list-head">
            <h2>${texts.of("report.candidates")}</h2>
            <span class="gw-small">${texts.of("web.compare.hint", "most", gearwise.web.page.SideBySide.MOST)}</span>
            @if(!bench.isWide() && bench.hasMore())
                <button class="button small" id="show-more" form="design" name="do" value="limit:${gearwise.web.page.Bench.WIDE_LIMIT}">${texts.of("web.showMore")}</button>
            @elseif(bench.isWide())
                <button class="button small" id="show-best" form="design" name="do" value="limit:">${texts.of("web.showBest")}</button>
            @endif
            <button class="button small" id="compare-picked">${texts.of("web.compare")}</button>
        </div>
        @template.report.comparison(selection = selection, texts = texts, withCopies = bench.isWide(), action = review -> @`
            <label class="pick"><input type="checkbox" id="pick-${bench.pick(review)}" name="pick" value="${bench.pick(review)}" aria-label="${texts.of("web.compare.one", "part", review.describe(texts))}"></label>
            <a class="open" href="${bench.address(review)}" aria-label="${texts.of("web.open.one", "part", review.describe(texts))}" title="${texts.of("web.open")}">›</a>
        `)
    </form>
    @if(!missed.isEmpty())
        <h3>${texts.of("html.rejected")}</h3>
        @for(var group : missed)
            <details class="fold rejected" id="rejected-${String.join("-", group.families())}" open="${selection.candidates().isEmpty()}">
                <summary>${group.label(texts)} <span class="gw-count">${texts.of(group.rejected().isEmpty() ? "web.rejected.closest" : "web.rejected.count", "count", group.rejected().size())}</span></summary>
                @template.report.rejected(group = group, texts = texts, most = bench.mostRejected(), action = review -> @`<a class="open" href="${bench.address(review)}" aria-label="${texts.of("web.open.one", "part", review.describe(texts))}" title="${texts.of("web.open")}">›</a>`)
            </details>
        @endfor
    @endif
    @if(!assumptions.isEmpty())
        <h3>${texts.of("html.assumptions")}</h3>
        <ul class="assumed">
            @for(var assumed : assumptions)
                <li><span>${assumed.label()}</span> ${assumed.value()}</li>
            @endfor
        </ul>
    @endif
</div>
