@import gearwise.report.html.Inputs
@param gearwise.report.html.Chapter chapter
@param String subtitle
@param gearwise.design.Design design
<header class="masthead">
  <h2><span class="chapter-number">${chapter.number()}</span> ${chapter.title()}</h2>
  <p class="subtitle">${subtitle}</p>
</header>
@if(!Inputs.extras(design).isEmpty())
  <div class="particulars">@template.report.pairs(Inputs.extras(design))</div>
@endif
