@import gearwise.web.page.PartTable
@param PartTable table
@param PartTable.Column column
@param gearwise.text.Texts texts
@if(column.isNumeric())
    <span class="bounds">
        @for(String bound : java.util.List.of("from", "to"))
            !{String name = bound + "." + column.name();}
            <input id="${name}" name="${name}" value="${table.filter(name)}" inputmode="decimal" placeholder="${texts.of("web.catalog." + bound)}" aria-label="${column.label()} ${texts.of("web.catalog." + bound)}" aria-invalid="${table.isUnusable(bound + ".", column) ? "true" : null}">
        @endfor
    </span>
@else
    !{String name = "is." + column.name();}
    <select id="${name}" name="${name}" aria-label="${column.label()}">
        <option value="">${texts.of("web.catalog.any")}</option>
        @for(String word : column.words())
            <option value="${word}" selected="${word.equals(table.filter(name))}">${word}</option>
        @endfor
    </select>
@endif
