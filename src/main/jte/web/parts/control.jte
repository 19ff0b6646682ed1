@import gearwise.web.form.Field
@param Field field
@param String name = null
!{String invalid = field.state().equals("wrong") ? "true" : null;}
@if(field.control() instanceof Field.Menu menu)
    <select id="${field.path()}" name="${field.path()}" aria-label="${name}" aria-describedby="${field.path()}-note" aria-invalid="${invalid}">
        @for(var choice : menu.labels().entrySet())
            @if(choice.getKey().isEmpty())
                <option value="">${choice.getValue()}</option>
            @else
                <option value="${choice.getKey()}" selected="${choice.getKey().equals(field.text())}">${choice.getValue()}</option>
            @endif
        @endfor
    </select>
@elseif(field.control() instanceof Field.Line line)
    <span class="line">
        <input id="${field.path()}" name="${field.path()}" value="${field.text()}" placeholder="${line.fallback()}" list="${line.suggestions()}" spellcheck="false" aria-describedby="${field.path()}-note" aria-invalid="${invalid}">
    </span>
@elseif(field.control() instanceof Field.Figure figure)
    <span class="line figure">
        <input id="${field.path()}" name="${field.path()}" value="${field.text()}" placeholder="${figure.fallback()}" inputmode="${figure.signed() ? null : "decimal"}" spellcheck="false" aria-label="${name}" aria-describedby="${field.path()}-unit ${field.path()}-note" aria-invalid="${invalid}">
        <span class="unit" id="${field.path()}-unit">${figure.converted().isEmpty() ? figure.unit() : ""}</span>
    </span>
@endif
