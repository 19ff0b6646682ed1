@import gearwise.design.Purpose
@import gearwise.text.Spelling
@param gearwise.web.form.Form form
<div class="mode" role="radiogroup" aria-label="${form.texts().of("web.mode")}">
    @for(var purpose : java.util.List.of(Purpose.SELECT, Purpose.REVIEW))
        <label><input type="radio" id="mode-${Spelling.of(purpose)}" name="mode" value="${Spelling.of(purpose)}" checked="${purpose.equals(form.purpose())}">${form.texts().of("web.mode." + Spelling.of(purpose))}</label>
    @endfor
</div>
