@param gearwise.report.html.svg.Picture picture
@param String caption
<figure class="gw-figure">
  ${picture}
  <figcaption>${caption}</figcaption>
</figure>
