@param gearwise.web.page.Scenarios.Block block
<div class="scenario">
    @if(!block.title().isEmpty())
        <h4>${block.title()}</h4>
    @endif
    @for(var step : block.steps())
        @if(step.keyword().isEmpty())
            <p class="prose">${step.text()}</p>
        @else
            <p class="step"><b>${step.keyword()}</b><span>${step.text()}</span></p>
        @endif
        @if(!step.table().isEmpty())
            <div class="gw-scroll">
                <table class="${step.hasHead() ? "with-head" : null}">
                    @for(var row : step.table())
                        <tr>@for(String cell : row)<td>${cell}</td>@endfor</tr>
                    @endfor
                </table>
            </div>
        @endif
        @if(!step.quoted().isEmpty())
            <pre>${String.join("\n", step.quoted())}</pre>
        @endif
    @endfor
</div>
