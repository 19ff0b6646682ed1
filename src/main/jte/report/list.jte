@param String title
@param java.util.List<String> items
@if(!items.isEmpty())
  <h4>${title}</h4>
  <ul class="gw-list">
    @for(String item : items)
      <li>${item}</li>
    @endfor
  </ul>
@endif
