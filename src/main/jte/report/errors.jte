@param gearwise.advisor.result.Invalid invalid
@param gearwise.text.Texts texts
<ul class="gw-list">
  @for(var error : invalid.errors())
    <li><strong>${texts.of(error.where())}:</strong> ${texts.of(error.message())}</li>
  @endfor
</ul>
