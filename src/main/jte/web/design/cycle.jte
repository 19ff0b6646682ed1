@param gearwise.web.form.Layout layout
@param gearwise.text.Texts texts
<div class="cycle" id="cycle">
    <div class="segment segment-heads" aria-hidden="true">
        <span></span>
        @for(var field : layout.segments().get(0))
            <span>${field.label()}</span>
        @endfor
    </div>
    @for(int number = 1; number <= layout.segments().size(); number++)
        !{var segment = layout.segments().get(number - 1);}
        <div class="segment" id="segment-${number}">
            <span class="number" aria-hidden="true">${number}</span>
            @for(var field : segment)
                <span class="${field.state()}">@template.web.parts.control(field, layout.place(field, texts))</span>
            @endfor
            <button class="icon" name="do" value="remove:segments:${number}" title="${texts.of("web.segment.remove", "number", number)}" aria-label="${texts.of("web.segment.remove", "number", number)}">✕</button>
            @for(var field : segment)
                <p class="note ${field.state()}" id="${field.path()}-note"><span class="converted">${field.converted()}</span><strong class="problem">${field.text().isBlank() && !field.problem().isEmpty() ? field.label() + ": " : ""}${field.problem()}</strong></p>
            @endfor
        </div>
    @endfor
    <p class="note">${texts.of("web.segment.help")}</p>
    <button class="add" name="do" value="add:segments">${texts.of("web.segment.add")}</button>
    <label class="add"><input type="file" id="log" class="unseen" accept=".csv,.tsv,.txt,.xlsx,.xlsm" aria-describedby="log-note">${texts.of("web.log.drop")}</label>
    <p class="note" id="log-note" role="status">${texts.of("web.log.help")}</p>
</div>
