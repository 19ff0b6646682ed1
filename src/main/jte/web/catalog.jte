@import gearwise.web.page.PartTable
@import gearwise.web.http.Query
@param gearwise.web.page.Frame frame
@param PartTable page
!{var texts = frame.texts();}
!{var parts = page.parts();}
@template.web.frame(frame = frame, content = @`
<div id="live" class="page wide" data-address="${page.address()}">
    <h1>${texts.of("web.tab.catalog")}</h1>
    @template.web.parts.families(page.families(), page.family().id(), frame)
    <form id="filter" class="card gw" action="/catalog/${page.family().id()}" autocomplete="off" hx-get="/catalog/${page.family().id()}" hx-trigger="input delay:200ms, change target:select delay:200ms, submit" hx-sync="this:replace" hx-target="#live" hx-select="#live" hx-swap="in-place">
        <div hidden>
            @template.web.parts.hidden(Query.parameters(texts))
            <input type="hidden" name="sort" value="${page.filter(PartTable.SORT)}">
            <button tabindex="-1">${texts.of("web.update")}</button>
        </div>
        <div class="list-head">
            <h2>${frame.title()}</h2>
            <span class="gw-small" role="status" id="count">${page.total() == 0 ? texts.of("web.catalog.noParts") : texts.of("web.catalog.count", "shown", parts.size(), "count", page.total())}</span>
            <a class="button small" href="${frame.link("/design?mode=select&drive.1.family=" + page.family().id())}">${texts.of("web.catalog.select")}</a>
        </div>
        @if(page.total() > 0)
            <div class="gw-scroll" id="table">
                <table class="gw-table listing parts">
                    <thead>
                    <tr>
                        <th scope="col">${texts.of("key.part")}<span class="gw-label">&nbsp;</span></th>
                        @for(var column : page.columns())
                            <th scope="col" class="${column.isNumeric() ? "gw-number" : null}" aria-sort="${page.order(column)}"><a href="${page.addressSortedBy(column)}">${column.label()}</a><span class="gw-label">&nbsp;${texts.symbol(column.unit())}</span></th>
                        @endfor
                    </tr>
                    <tr class="filters">
                        <td><input type="search" id="q" name="q" value="${page.filter(PartTable.SEARCH)}" placeholder="${texts.of("web.search")}" aria-label="${texts.of("web.search")}"></td>
                        @for(var column : page.columns())
                            <td>@template.web.catalog.filter(page, column, texts)</td>
                        @endfor
                    </tr>
                    </thead>
                    <tbody>
                    @for(var part : parts)
                        <tr>
                            <th scope="row"><a href="${PartTable.address(part, texts)}">${part.name()}</a></th>
                            @for(var column : page.columns())
                                <td class="${column.isNumeric() ? "gw-number" : null}">${page.cell(part, column)}</td>
                            @endfor
                        </tr>
                    @endfor
                    </tbody>
                </table>
            </div>
        @endif
    </form>
</div>
`)
