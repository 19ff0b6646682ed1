@import gearwise.text.Spelling
@param gearwise.web.page.Frame frame
@param gg.jte.Content content
@param boolean withDesignForm = false
!{var texts = frame.texts();}
<!DOCTYPE html>
<html lang="${texts.language().code()}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="htmx-config" content='{"allowEval":false,"allowScriptTags":false,"includeIndicatorStyles":false,"historyEnabled":false,"attributesToSettle":[]}'>
<title>${frame.title()} · Gearwise</title>
<link rel="icon" href="/pictures/mark.svg">
<link rel="stylesheet" href="/report/components.css">
<link rel="stylesheet" href="/styles/site.css">
<link rel="stylesheet" href="/styles/forms.css">
<link rel="stylesheet" href="/styles/workbench.css">
<link rel="stylesheet" href="/styles/pages.css">
<script defer src="/webjars/htmx.org/dist/htmx.min.js"></script>
<script defer src="/scripts/live.js"></script>
<script defer src="/scripts/controls.js"></script>
<script defer src="/scripts/log.js"></script>
</head>
<body hx-ext="in-place">
@if(withDesignForm)
    <%-- Enter presses a form's first button, which must not be a switch in the masthead. --%>
    <button form="design" id="enter" class="unseen" tabindex="-1" aria-hidden="true">${texts.of("web.update")}</button>
@endif
<a class="skip" href="${withDesignForm ? "#result" : "#main"}">${texts.of(withDesignForm ? "web.toResult" : "web.toContent")}</a>
<header class="masthead">
    <a class="brand" href="${frame.link("/")}"><img src="/pictures/mark.svg" alt="" width="26" height="26">Gearwise</a>
    <nav aria-label="${texts.of("web.tabs")}">
        @for(var tab : frame.tabs())
            <a id="tab-${Spelling.of(tab)}" href="${frame.link(tab.address())}" aria-current="${tab.equals(frame.tab()) ? "page" : null}">${texts.of("web.tab." + Spelling.of(tab))}</a>
        @endfor
    </nav>
    @template.web.parts.switches(texts.of("web.units"), frame.units())
    @template.web.parts.switches(texts.of("web.lang"), frame.languages())
</header>
<p id="trouble" role="alert" data-unreachable="${texts.of("web.error.unreachable")}" data-several="${texts.of("web.file.several")}" hidden></p>
<main id="main">
${content}
</main>
</body>
</html>
