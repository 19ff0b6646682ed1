@param gearwise.report.html.Badge badge
<span class="gw-badge gw-${badge.tone()}"><span aria-hidden="true">${badge.mark()}</span> ${badge.label()}</span>
