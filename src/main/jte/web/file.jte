@import gearwise.design.read.InputLimits
@import gearwise.report.html.Badge
@import gearwise.web.http.Query
@import gearwise.web.http.Upload
@param gearwise.web.page.Frame frame
@param gearwise.web.page.FileResult page
!{var texts = frame.texts();}
!{boolean sent = !page.fileName().isEmpty();}
@template.web.frame(frame = frame, content = @`
<div id="live" class="page" data-address="${frame.link("/file")}">
    <h1>${frame.title()}</h1>
    <p class="lead">${texts.of("web.file.lead")} <a href="${frame.link("/file/template")}">${texts.of("web.file.template")}</a></p>
    <form id="upload" class="card upload" method="post" action="${frame.link("/file")}" enctype="multipart/form-data" autocomplete="off" data-most-bytes="${InputLimits.HTTP.bytes()}" data-too-large="${texts.of(Upload.sizeLimit())}" hx-post="${frame.link("/file")}" hx-encoding="multipart/form-data" hx-trigger="refresh" hx-sync="this:replace" hx-target="#live" hx-select="#live" hx-swap="in-place">
        <label class="drop-zone" id="drop-zone">
            <input type="file" id="file" name="file" class="unseen" accept=".xlsx,.xlsm,.csv,.tsv,.txt,.yaml,.yml,.json" required>
            <img src="/pictures/sheet.svg" alt="" width="56" height="56">
            <strong>${sent ? page.fileName() : texts.of("web.file.drop")}</strong>
            <span>${texts.of(sent ? "web.file.another" : "web.file.kinds")}</span>
        </label>
        <div class="upload-options" id="upload-options">
            @template.web.parts.mode(page.form())
            @template.web.parts.fold(gearwise.web.form.Layout.titleBlock(page.form()))
            <details class="fold" id="baseline-fold">
                <summary>${texts.of("web.file.baseline")}</summary>
                <input type="file" id="baseline" name="baseline" accept=".json" aria-label="${texts.of("web.file.baseline")}" aria-describedby="baseline-note">
                <p class="note" id="baseline-note">${texts.of("web.file.baseline.help")}</p>
            </details>
            <details class="fold" id="log-fold">
                <summary>${texts.of("web.log.title")}</summary>
                <input type="file" id="log" name="cycle" accept=".csv,.tsv,.txt,.xlsx,.xlsm" aria-label="${texts.of("web.log.title")}" aria-describedby="log-note">
                <p class="note" id="log-note">${texts.of("web.log.help")}</p>
            </details>
            <noscript><button class="button primary">${texts.of("web.update")}</button></noscript>
        </div>
    </form>
    @if(sent)
        <section id="result" class="result" aria-labelledby="result-title">
            <div class="toolbar">
                <div role="status">
                    <h2 id="result-title">${texts.of("web.file.count", "count", page.total())}</h2>
                    <ul class="counts">
                        @for(var count : page.counts().entrySet())
                            <li><strong>${count.getValue()}</strong> @template.report.badge(Badge.of(count.getKey(), texts))</li>
                        @endfor
                    </ul>
                </div>
                @if(page.hasReport())
                    <div class="actions">
                        <button class="button" id="download-brief" form="upload" formaction="${frame.link("/file/report?brief=true")}" name="format" value="pdf">${texts.of("web.format.brief")}</button>
                        @template.web.parts.downloads(formId = "upload", action = frame.link("/file/report"), texts = texts)
                    </div>
                @endif
            </div>
            @template.web.file.lines(page, texts)
        </section>
    @endif
</div>
`)
