@import gearwise.report.html.Columns
@param gearwise.advisor.result.Review review
@param gearwise.text.Texts texts
<table class="gw-headline" role="presentation">
  @for(var pairs : java.util.List.of(Columns.headline(review, texts), Columns.secondLine(review, texts)))
    @if(!pairs.isEmpty())
      <tr>
        @for(var pair : pairs)
          <td><span class="gw-label">${pair.label()}</span><strong>${pair.value()}</strong></td>
        @endfor
      </tr>
    @endif
  @endfor
</table>
