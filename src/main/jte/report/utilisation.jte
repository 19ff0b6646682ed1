@import gearwise.report.html.svg.UtilisationBar
@param Double share
@param gearwise.text.Texts texts
@if(share == null)
${gearwise.report.Figures.UNKNOWN}
@else
<span class="gw-use">${UtilisationBar.of(share, texts)}<span class="gw-share">${texts.percent(share)}</span></span>
@endif
