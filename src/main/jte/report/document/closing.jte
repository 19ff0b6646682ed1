@import gearwise.advisor.result.Verdict
@import gearwise.report.html.Badge
@param gearwise.report.html.Front front
@param gearwise.report.ReportOptions options
!{var texts = options.texts();}
!{var signers = options.titleBlock().stated();}
@if(!signers.isEmpty())
  <div class="closing">
    <h3>${texts.of("html.signOff")}</h3>
    <table class="gw-table sign-off">
      <thead>
        <tr>
          <td class="col-role"></td>
          <th scope="col">${texts.of("html.signOff.name")}</th>
          <th scope="col" class="col-role">${texts.of("report.title.date")}</th>
          <th scope="col">${texts.of("html.signOff.signature")}</th>
        </tr>
      </thead>
      <tbody>
        @for(String role : java.util.List.of("author", "checkedBy", "approvedBy"))
          <tr><th scope="row">${texts.of("report.title." + role)}</th><td>${signers.get(role)}</td><td></td><td></td></tr>
        @endfor
      </tbody>
    </table>
  </div>
@endif
<div class="closing">
  <h3>${texts.of("html.digests")}</h3>
  <table class="gw-pairs digests">
    @for(var input : front.inputs())
      <tr><th scope="row">${texts.of("html.digests.input", "name", input.name())}</th><td>${input.digest()}</td></tr>
    @endfor
    <tr><th scope="row">${texts.of("report.rulesDigest")}</th><td>${options.rulesDigest()}</td></tr>
    <tr><th scope="row">${texts.of("report.catalogDigest")}</th><td>${options.catalogDigest()}</td></tr>
  </table>
  <p class="gw-small">${texts.of("html.digests.meaning")}</p>
</div>
<div class="closing">
  <h3>${texts.of("html.reading")}</h3>
  <table class="gw-pairs legend">
    @for(Verdict verdict : Verdict.values())
      @if(verdict != Verdict.INVALID || front.tally().containsKey(verdict))
        <tr>
          <th scope="row">@template.report.badge(Badge.of(verdict, texts))</th>
          <td>${texts.of("html.verdict." + gearwise.text.Spelling.of(verdict))}</td>
        </tr>
      @endif
    @endfor
  </table>
  <p>${texts.of("html.reading.scope")}</p>
</div>
