@import gearwise.text.Spelling
@param String formId
@param String action
@param gearwise.text.Texts texts
@param gg.jte.Content more = null
<button class="button primary" id="download-pdf" form="${formId}" formaction="${action}" name="format" value="pdf">${texts.of("web.format.pdf")}</button>
<details class="menu" id="downloads">
    <summary class="button">${texts.of("web.downloads")}</summary>
    <div class="menu-items">
        ${more}
        @for(var format : gearwise.web.page.Bench.OTHER_FORMATS)
            <button form="${formId}" formaction="${action}" name="format" value="${Spelling.of(format)}">${texts.of("web.format." + Spelling.of(format))} <span>.${format.extension()}</span></button>
        @endfor
    </div>
</details>
