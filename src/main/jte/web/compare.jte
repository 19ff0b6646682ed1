@import gearwise.report.html.Badge
@import gearwise.report.html.Inputs
@import gearwise.report.html.svg.SketchDrawing
@import gearwise.report.html.svg.TorqueChart
@import gearwise.web.page.RuleList
@import gearwise.web.page.SideBySide
@param gearwise.web.page.Frame frame
@param SideBySide page
!{var texts = frame.texts();}
!{int span = page.reviews().size() + 1;}
@template.web.frame(frame = frame, content = @`
<div class="page wide">
    <div class="toolbar">
        <div>
            <p class="eyebrow"><a href="${page.form().address()}#result">← ${texts.of("web.compare.back")}</a></p>
            <h1>${frame.title()}</h1>
        </div>
    </div>
    <div class="card gw">
        <ul class="assumed">
            @for(var stated : Inputs.duty(page.design().duty(), texts))
                <li><span>${stated.label()}</span> ${stated.value()}</li>
            @endfor
        </ul>
        <div class="gw-scroll" tabindex="0" role="region" aria-label="${frame.title()}">
            <table class="gw-table side-by-side columns-${page.reviews().size()}">
                <thead>
                <tr>
                    <td></td>
                    @for(var review : page.reviews())
                        <th scope="col"><a href="${page.form().reviewing(review.design()).address()}#result">${review.describe(texts)}</a><span class="gw-source">${gearwise.report.Phrases.families(review, texts)}</span></th>
                    @endfor
                </tr>
                </thead>
                <tbody>
                <tr>
                    <th scope="row">${texts.of("report.head.verdict")}</th>
                    @for(var review : page.reviews())
                        <td>@template.report.badge(Badge.of(review.verdict(), texts))</td>
                    @endfor
                </tr>
                <tr>
                    <th scope="row">${texts.of("value.utilisation")}</th>
                    @for(var review : page.reviews())
                        <td>@template.report.utilisation(review.utilisation(), texts)</td>
                    @endfor
                </tr>
                @for(var row : page.figures())
                    <tr>
                        <th scope="row">${row.label()}</th>
                        @for(String value : row.values())
                            <td>${value}</td>
                        @endfor
                    </tr>
                @endfor
                <tr>
                    <th scope="row">${texts.of("html.curve.caption")}</th>
                    @for(var review : page.reviews())
                        <td>@for(var curve : review.advice().curves())${TorqueChart.of(curve, texts)}@endfor</td>
                    @endfor
                </tr>
                <tr>
                    <th scope="row">${texts.of("web.compare.sketch", "unit", texts.symbol(gearwise.units.Unit.MM))}</th>
                    @for(var review : page.reviews())
                        <td>@for(var stage : review.stages())@if(stage.sketch() != null)${SketchDrawing.of(stage.sketch().get(), texts)}@endif@endfor</td>
                    @endfor
                </tr>
                </tbody>
                <tbody>
                <tr class="gw-group"><th scope="rowgroup" colspan="${span}">${texts.of("report.checks")}</th></tr>
                @for(var row : page.checks())
                    <tr>
                        <th scope="row"><a href="${RuleList.address(row.rule(), texts)}">${texts.of(row.rule() + ".title")}</a><span class="gw-source">${row.rule()}</span></th>
                        @for(var findings : row.findings())
                            <td>
                                @for(var finding : findings)
                                    <span class="gw-line">
                                        @template.report.badge(Badge.of(finding.status(), texts))
                                        @if(finding.measure().utilisation() != null)${texts.percent(finding.measure().utilisation())}@endif
                                        @if(finding.status().needsAttention())<span class="gw-source">${finding.message(texts)}</span>@endif
                                    </span>
                                @else
                                    <span class="gw-source">${texts.of("web.compare.notApplied")}</span>
                                @endfor
                            </td>
                        @endfor
                    </tr>
                @endfor
                </tbody>
            </table>
        </div>
    </div>
</div>
`)
