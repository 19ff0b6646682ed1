@import gearwise.web.page.RuleList
@param gearwise.web.page.Frame frame
@param RuleList page
!{var texts = frame.texts();}
@template.web.frame(frame = frame, content = @`
<div id="live" class="page" data-address="${page.address(texts)}">
    <h1>${frame.title()}</h1>
    <p class="lead">${texts.of("web.rules.lead")}</p>
    <div class="card gw">
        <form id="filter" class="list-head" role="search" action="/rules" autocomplete="off" hx-get="/rules" hx-trigger="input delay:200ms, submit" hx-sync="this:replace" hx-target="#live" hx-select="#live" hx-swap="in-place">
            @template.web.parts.hidden(gearwise.web.http.Query.parameters(texts))
            <input type="search" id="q" name="q" value="${page.search()}" placeholder="${texts.of("web.rules.search")}" aria-label="${texts.of("web.rules.search")}">
            <span class="gw-small" role="status" id="count">${texts.of("web.rules.count", "shown", page.found(), "count", page.total())}</span>
        </form>
        <table class="gw-table listing rules">
            <thead>
            <tr>
                <th scope="col">${texts.of("web.rule")}</th>
                <th scope="col">${texts.of("web.rule.limit")}</th>
            </tr>
            </thead>
            @for(var folder : page.byFolder().entrySet())
                <tbody>
                <tr class="gw-group"><th scope="rowgroup" colspan="2">${folder.getKey()}</th></tr>
                @for(var rule : folder.getValue())
                    <tr>
                        <th scope="row"><a href="${RuleList.address(rule.id(), texts)}">${rule.title(texts)}</a><span class="gw-source">${rule.id()}</span></th>
                        <td>${rule.limit(texts).isEmpty() ? rule.reason(texts) : rule.limit(texts)}</td>
                    </tr>
                @endfor
                </tbody>
            @endfor
        </table>
    </div>
</div>
`)
