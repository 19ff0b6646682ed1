@param gearwise.web.form.Layout layout
@param gearwise.text.Texts texts
!{var stages = layout.stages();}
<section id="drive">
    <h2>${texts.of("html.drive")}</h2>
    <div id="preference">@template.web.parts.fields(layout.preference())</div>
    @for(var stage : stages)
        <div class="${stages.size() > 1 ? "stage chained" : "stage"}" id="stage-${stage.number()}" role="group" aria-label="${texts.of("report.stage", "number", stage.number())}">
            @if(stages.size() > 1)
                <div class="row-head">
                    <h3>${texts.of("report.stage", "number", stage.number())} <span>${stage.number() == 1 ? texts.of("web.stage.first") : stage.number() == stages.size() ? texts.of("web.stage.last") : ""}</span></h3>
                    @if(stage.number() > 1)
                        <button class="icon" name="do" value="raise:stages:${stage.number()}" title="${texts.of("web.stage.raise", "number", stage.number())}" aria-label="${texts.of("web.stage.raise", "number", stage.number())}">↑</button>
                    @endif
                    <button class="icon" name="do" value="remove:stages:${stage.number()}" title="${texts.of("web.stage.remove", "number", stage.number())}" aria-label="${texts.of("web.stage.remove", "number", stage.number())}">✕</button>
                </div>
            @endif
            @if(!stage.picture().isEmpty())
                <img class="stage-picture" id="stage-${stage.number()}-picture" src="${stage.picture()}" alt="" width="150" height="90">
            @endif
            @template.web.parts.fields(stage.fields())
            @for(var fold : stage.folds())
                @template.web.parts.fold(fold)
            @endfor
        </div>
    @endfor
    <div class="additions" id="additions">
        @if(stages.size() < gearwise.design.read.InputLimits.STAGES)
            <button class="add" id="add-stage" name="do" value="add:stages">${texts.of("web.stage.add")}</button>
        @endif
        @template.web.parts.fold(layout.motor())
    </div>
</section>
