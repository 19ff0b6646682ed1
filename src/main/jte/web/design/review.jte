@import gearwise.web.page.RuleList
@param gearwise.web.page.Bench bench
@param gearwise.advisor.result.Review review
@param gearwise.text.Texts texts
<div class="card" id="review">
    @template.report.review(review = review, vocabulary = bench.form().vocabulary(), texts = texts, checksFirst = true, orderAction = @`<p><a class="button" id="download-order" href="${bench.orderAddress(review)}">${texts.of("web.order")}</a></p>`, fixAction = fix -> @`<a class="button small apply" href="${bench.address(fix.review())}">${texts.of("web.fix.apply")}</a>`)
    <div class="gw">
        <h3>${texts.of("web.rulesApplied")}</h3>
        <ul class="chips">
            @for(String rule : gearwise.web.page.Bench.rules(review))
                <li><a href="${RuleList.address(rule, texts)}">${texts.of(rule + ".title")}</a></li>
            @endfor
        </ul>
    </div>
</div>
