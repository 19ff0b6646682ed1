@param gearwise.web.form.Fold fold
<details class="fold" id="${fold.id()}-fold" open="${fold.isOpen()}">
    <summary>${fold.title()}</summary>
    @template.web.parts.fields(fold.fields())
</details>
