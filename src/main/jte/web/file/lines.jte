@import gearwise.report.html.Badge
@param gearwise.web.page.FileResult result
@param gearwise.text.Texts texts
!{var lines = result.lines();}
<div class="card gw">
    <div class="gw-scroll">
        <table class="gw-table listing designs">
            <thead>
            <tr>
                <th scope="col" class="gw-number">${texts.of("html.number")}</th>
                <th scope="col">${texts.of("report.column.name")}</th>
                <th scope="col">${texts.of("report.head.verdict")}</th>
                <th scope="col">${texts.of("value.utilisation")}</th>
                <th scope="col">${texts.of("report.column.finding")}</th>
            </tr>
            </thead>
            <tbody>
            @for(var line : lines)
                !{gg.jte.Content readings = @`@for(var reading : line.readings())<span class="gw-source">${texts.of(reading)}</span>@endfor`;}
                <tr>
                    <td class="gw-number">${line.number()}</td>
                    <th scope="row">
                        @if(line.address() == null)${line.name()}@else<a href="${line.address()}" target="_blank">${line.name()}</a>@endif
                        @if(line.best() != null)<span class="gw-source">${line.best().describe(texts)}</span>@endif
                    </th>
                    <td>@template.report.badge(Badge.of(line.verdict(), texts))</td>
                    @if(line.invalid() != null)
                        <td colspan="2">@template.report.errors(line.invalid(), texts)</td>
                    @elseif(line.best() == null)
                        <td colspan="2">${texts.of("html.selection.fail")}${readings}</td>
                    @else
                        <td>@template.report.utilisation(line.best().utilisation(), texts)</td>
                        <td>${line.best().deciding().map(finding -> finding.message(texts)).orElse("")}${readings}</td>
                    @endif
                </tr>
            @endfor
            </tbody>
        </table>
    </div>
    @if(lines.size() < result.total())
        <p class="gw-small">${texts.of("web.file.more", "listed", lines.size(), "count", result.total())}</p>
    @endif
</div>
