@import gearwise.web.form.LoadKind
@import gearwise.report.html.Badge
@param gearwise.web.page.Frame frame
@param java.util.List<gearwise.web.page.Examples.Card> page
!{var texts = frame.texts();}
@template.web.frame(frame = frame, content = @`
<div class="page">
    <div class="intro">
        <div>
            <h1>${texts.of("web.start.title")}</h1>
            <p class="lead">${texts.of("web.start.lead")}</p>
        </div>
        <a class="drop-hint" href="${frame.link("/file")}"><img src="/pictures/sheet.svg" alt="" width="44" height="44"><span><strong>${texts.of("web.start.file")}</strong>${texts.of("web.start.file.help")}</span></a>
    </div>
    <ul class="loads">
        @for(var load : LoadKind.ALL)
            <li><a id="start-${load.id()}" href="${frame.link("/design?do=load:" + load.id())}">
                <img src="${load.picture()}" alt="" width="200" height="120">
                <strong>${load.label(texts)}</strong>
                <span>${load.help(texts)}</span>
            </a></li>
        @endfor
    </ul>
    <h2>${texts.of("web.start.examples")}</h2>
    <ul class="examples">
        @for(var card : page)
            <li><a href="${card.address()}">
                <img src="${card.load().picture()}" alt="" width="80" height="48">
                <span class="words"><strong>${card.name()}</strong><span>${card.duty()}</span><span>${card.drive()}</span></span>
                @if(card.verdict() != null)
                    @template.report.badge(Badge.of(card.verdict(), texts))
                @endif
            </a></li>
        @endfor
    </ul>
    <p class="foot">${texts.of("web.start.api")} <a href="/swagger-ui/index.html">${texts.of("web.start.apiLink")}</a></p>
</div>
`)
