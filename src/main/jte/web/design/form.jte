@import gearwise.web.form.LoadKind
@import gearwise.web.http.Query
@param gearwise.web.form.Form form
@param gearwise.web.form.Layout layout
!{var texts = form.texts();}
<form id="design" class="panel" action="/design" autocomplete="off" aria-label="${texts.of("html.inputs")}" hx-get="/design" hx-trigger="input delay:250ms, change target:select delay:250ms, refresh" hx-sync="this:queue last" hx-target="#live" hx-select="#live" hx-swap="in-place">
    <div id="settings" hidden>
        @template.web.parts.hidden(form.hiddenParameters())
    </div>
    <div class="panel-head" id="panel-head">
        @template.web.parts.mode(form)
        @template.web.parts.fields(java.util.List.of(layout.name()))
    </div>
    <section id="load">
        <h2>${texts.of("web.section.load")}</h2>
        <details class="load-picker" id="load-picker">
            <summary>
                <img src="${layout.load().picture()}" alt="" width="100" height="60">
                <span class="words"><strong>${layout.load().label(texts)}</strong>${layout.load().help(texts)}</span>
                <span class="change">${texts.of("web.change")}</span>
            </summary>
            <div class="load-choices">
                @for(var load : LoadKind.ALL)
                    <button name="do" value="load:${load.id()}" aria-current="${load.equals(layout.load()) ? "true" : null}"><img src="${load.picture()}" alt="" width="100" height="60">${load.label(texts)}</button>
                @endfor
            </div>
        </details>
        @if(!layout.segments().isEmpty())
            @template.web.design.cycle(layout, texts)
        @endif
        <div id="load-fields">
            @template.web.parts.fields(layout.loadFields())
        </div>
        @for(var fold : layout.loadFolds())
            @template.web.parts.fold(fold)
        @endfor
    </section>
    @template.web.design.stages(layout, texts)
    <section id="operation">
        <h2>${texts.of("web.section.operation")}</h2>
        @template.web.parts.fields(layout.operation())
        @for(var fold : layout.folds())
            @template.web.parts.fold(fold)
        @endfor
    </section>
    <section id="report">
        <h2>${texts.of("web.section.report")}</h2>
        @template.web.design.waivers(layout.waivers(), texts)
        @template.web.parts.fold(layout.titleBlock())
    </section>
    <noscript><p class="panel-head"><button class="button primary">${texts.of("web.update")}</button></p></noscript>
</form>
