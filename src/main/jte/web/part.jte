@param gearwise.web.page.Frame frame
@param gearwise.web.page.PartSheet page
!{var texts = frame.texts();}
!{var part = page.part();}
@template.web.frame(frame = frame, content = @`
<div class="page narrow">
    <div class="toolbar">
        <div>
            <p class="eyebrow"><a href="${frame.link("/catalog/" + part.family())}">← ${texts.of(part.family() + ".name")}</a></p>
            <h1>${part.name()}</h1>
        </div>
        @if(page.canDrive())
            <a class="button primary" href="${frame.link("/design?mode=review&drive.1.part=" + gearwise.web.http.Query.encode(part.name()))}">${texts.of("web.catalog.review")}</a>
        @endif
    </div>
    <div class="card gw sheet">
        @template.report.pairs(page.figures(texts))
        @template.report.list(texts.of("cli.catalog.corrections"), page.corrections().stream().map(correction -> correction.describe(texts)).toList())
    </div>
</div>
`)
