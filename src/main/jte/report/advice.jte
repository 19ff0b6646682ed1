@import gearwise.advisor.result.Advice
@import gearwise.report.html.Badge
@param gearwise.advisor.result.Review review
@param gearwise.text.Texts texts
@param java.util.function.Function<Advice.Fix, gg.jte.Content> fixAction = null
!{var headroom = gearwise.report.Phrases.headroom(review, texts);}
@if(!review.advice().fixes().isEmpty())
  <h3>${texts.of("report.fixes")}</h3>
  <div class="gw-scroll">
  <table class="gw-table gw-fixes">
    <thead>
      <tr>
        <th scope="col">${texts.of("html.change")}</th>
        <th scope="col" class="gw-col-use">${texts.of("value.utilisation")}</th>
        <th scope="col" class="gw-col-status">${texts.of("report.head.verdict")}</th>
      </tr>
    </thead>
    <tbody>
      @for(var fix : review.advice().fixes())
        !{String change = texts.of(fix.change());}
        !{String drive = fix.review().describe(texts);}
        <tr>
          <td>
            ${change}
            @if(!change.contains(drive))<span class="gw-source">${drive}</span>@endif
            @if(fixAction != null)${fixAction.apply(fix)}@endif
          </td>
          <td>@template.report.utilisation(fix.review().utilisation(), texts)</td>
          <td>@template.report.badge(Badge.of(fix.review().verdict(), texts))</td>
        </tr>
      @endfor
    </tbody>
  </table>
  </div>
@endif
@if(!headroom.isEmpty())
  <p class="gw-headroom"><strong>${texts.of("report.headroom")}:</strong> ${headroom}</p>
@endif
