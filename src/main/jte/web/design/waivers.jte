@param java.util.List<java.util.List<gearwise.web.form.Field>> waivers
@param gearwise.text.Texts texts
<details class="fold" id="waivers-fold" open="${!waivers.isEmpty()}">
    <summary>${texts.of("key.waivers")}</summary>
    <p class="note">${texts.of("key.waivers.help")}</p>
    @for(int number = 1; number <= waivers.size(); number++)
        <div class="stage chained" id="waiver-${number}">
            <div class="row-head">
                <h3>${texts.of("web.waiver", "number", number)}</h3>
                <button class="icon" name="do" value="remove:waivers:${number}" title="${texts.of("web.waiver.remove", "number", number)}" aria-label="${texts.of("web.waiver.remove", "number", number)}">✕</button>
            </div>
            @template.web.parts.fields(waivers.get(number - 1))
        </div>
    @endfor
    <button class="add" id="add-waiver" name="do" value="add:waivers">${texts.of("web.waiver.add")}</button>
</details>
