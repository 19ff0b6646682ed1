@param gearwise.web.page.Frame frame
@param gearwise.web.page.RuleSheet page
!{var texts = frame.texts();}
@template.web.frame(frame = frame, content = @`
<div class="page narrow">
    <div class="toolbar">
        <div>
            <p class="eyebrow"><a href="${frame.link("/rules")}">← ${texts.of("web.tab.rules")}</a></p>
            <h1>${frame.title()} <code>${page.rule().id()}</code></h1>
        </div>
    </div>
    <dl class="card facts">
        @for(var fact : page.facts(texts))
            <dt>${fact.label()}</dt>
            <dd>${fact.value()}</dd>
        @endfor
    </dl>
    <h2>${texts.of("web.rule.scenarios")}</h2>
    <p class="lead">${texts.of(page.scenarios().isEmpty() ? "web.rule.noScenarios" : "web.rule.scenarios.help")}</p>
    @for(var scenarios : page.scenarios())
        <section class="card scenarios" lang="en">
            <p class="eyebrow">${scenarios.feature()}</p>
            <h3>${scenarios.title()}</h3>
            @for(var block : scenarios.blocks())
                @template.web.rule.scenario(block)
            @endfor
        </section>
    @endfor
</div>
`)
