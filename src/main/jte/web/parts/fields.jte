@param java.util.List<gearwise.web.form.Field> fields
<div class="fields">
    @for(var field : fields)
        <div class="field ${field.state()}${field.isWide() ? " wide" : ""}" id="${field.path()}-field">
            <label for="${field.path()}" title="${field.path()}">${field.label()}</label>
            @template.web.parts.control(field)
            <p class="note" id="${field.path()}-note"><span class="converted">${field.converted()}</span><strong class="problem">${field.problem()}</strong> ${field.help()}</p>
        </div>
    @endfor
</div>
