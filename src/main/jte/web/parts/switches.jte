@param String label
@param java.util.List<gearwise.web.page.Frame.Switch> choices
<div class="switches" role="group" aria-label="${label}">
    @for(var choice : choices)
        !{String current = choice.current() ? "true" : null;}
        @if(choice.address() == null)
            <button form="design" name="do" value="${choice.edit()}" aria-current="${current}">${choice.label()}</button>
        @else
            <a href="${choice.address()}" aria-current="${current}">${choice.label()}</a>
        @endif
    @endfor
</div>
