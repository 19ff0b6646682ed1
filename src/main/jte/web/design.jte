@import gearwise.advisor.result.Review
@import gearwise.advisor.result.Selection
@import gearwise.advisor.result.Invalid
@import gearwise.report.html.Badge
@param gearwise.web.page.Frame frame
@param gearwise.web.page.Bench page
!{var texts = frame.texts();}
!{boolean judged = !(page.outcome() instanceof Invalid);}
@template.web.frame(frame = frame, withDesignForm = true, content = @`
<div id="live" class="bench" data-address="${page.form().address()}">
    @template.web.design.form(page.form(), page.layout())
    <section id="result" class="result" tabindex="-1" aria-labelledby="result-title">
        <div class="toolbar" id="toolbar">
            <div>
                <p class="eyebrow">${texts.of("report.heading." + gearwise.text.Spelling.of(page.form().purpose()))}</p>
                <h1 id="result-title">${frame.title()}</h1>
            </div>
            @if(judged)
                <div class="actions" id="actions">
                    @if(page.outcome() instanceof Review || page.form().namesAPart())
                        <button class="button" id="other-parts" form="design" name="do" value="open">${texts.of("web.otherParts")}</button>
                    @endif
                    @template.web.parts.downloads(formId = "design", action = "/design/report", texts = texts, more = @`
                        <button id="download-design" form="design" formaction="/design/file">${texts.of("web.designFile")} <span>.yaml</span></button>
                    `)
                </div>
            @endif
        </div>
        @if(page.outcome() instanceof Review review)
            @template.web.design.review(page, review, texts)
        @elseif(page.outcome() instanceof Selection selection)
            @template.web.design.selection(page, selection, texts)
        @else
            @template.web.design.unfinished(page.layout(), texts)
        @endif
    </section>
    <div class="status-bar" id="status-bar">
        <p role="status" id="status">@if(judged)@template.report.badge(Badge.of(page.outcome().verdict(), texts))@endif ${page.summary()}</p>
        <a href="#design">${texts.of("web.toForm")}</a>
        <a href="#result">${texts.of("web.toResult")}</a>
    </div>
</div>
<datalist id="parts">@for(String part : page.form().vocabulary().partNames())<option value="${part}"></option>@endfor</datalist>
<datalist id="rules">@for(String rule : page.form().vocabulary().ruleIds())<option value="${rule}">${texts.of(rule + ".title")}</option>@endfor</datalist>
`)
