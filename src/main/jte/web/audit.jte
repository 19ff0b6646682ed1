@import gearwise.advisor.result.Verdict
@import gearwise.report.html.Badge
@param gearwise.web.page.Frame frame
@param gearwise.web.page.AuditSheet page
!{var texts = frame.texts();}
!{var badge = Badge.of(page.audit().sound() ? Verdict.PASS : Verdict.FAIL, texts);}
@template.web.frame(frame = frame, content = @`
<div class="page wide">
    <h1>${texts.of("web.tab.catalog")}</h1>
    @template.web.parts.families(page.families(), "", frame)
    <div class="card gw">
        <div class="list-head"><h2>${frame.title()}</h2></div>
        <div class="gw-verdict gw-verdict-${badge.tone()}">
            <p>@template.report.badge(badge) ${texts.of(page.audit().sound() ? "cli.audit.sound" : "cli.audit.unsound")}</p>
            @for(var section : page.audit().families())
                @for(var breach : section.breaches())
                    <p>${texts.of(gearwise.CatalogAudit.describe(breach))}</p>
                @endfor
            @endfor
        </div>
        <table class="gw-table listing audit">
            <thead>
            <tr>
                <th scope="col">${texts.of("cli.audit.family")}</th>
                @for(String head : java.util.List.of("checks", "excused", "breaches"))
                    <th scope="col" class="gw-number">${texts.of("cli.audit." + head)}</th>
                @endfor
            </tr>
            </thead>
            <tbody>
            @for(var section : page.audit().families())
                <tr>
                    <th scope="row">${texts.of(section.family() + ".name")}</th>
                    <td class="gw-number">${section.checks()}</td>
                    <td class="gw-number">${section.excused().size()}</td>
                    <td class="gw-number">${section.breaches().size()}</td>
                </tr>
            @endfor
            </tbody>
        </table>
        @template.report.list(texts.of("table.remarks"), page.audit().tableRemarks().stream().map(texts::of).toList())
        <h3>${texts.of("cli.catalog.corrections")}</h3>
        @for(var maker : page.correctionsByMaker().entrySet())
            @template.report.list(texts.of("maker." + maker.getKey()), maker.getValue().stream().map(correction -> correction.describe(texts)).toList())
        @endfor
    </div>
</div>
`)
