@param gearwise.web.form.Layout layout
@param gearwise.text.Texts texts
<div class="card unfinished" id="unfinished">
    <img src="${layout.load().picture()}" alt="" width="300" height="180">
    <h2>${texts.of(layout.isOnlyUnfinished() ? "web.unfinished" : "web.faulty")}</h2>
    <p>${texts.of("web.unfinished.help")}</p>
    <ul>
        @for(var field : layout.troubled())
            <li class="${field.state()}">
                @if(!field.path().isEmpty())
                    <a href="#${field.path()}">${layout.place(field, texts)}</a>
                @endif
                <span>${field.problem()}</span>
            </li>
        @endfor
    </ul>
</div>
