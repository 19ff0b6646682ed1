@param gearwise.report.PlainTable table
<table class="gw-table gw-plain">
  <thead>
    <tr>
      @for(int column = 0; column < table.heads().size(); column++)
        <th scope="col" class="${table.numeric().contains(column) ? "gw-number" : null}">${table.heads().get(column)}</th>
      @endfor
    </tr>
  </thead>
  <tbody>
    @for(var cells : table.rows())
      <tr>
        <th scope="row" class="${table.numeric().contains(0) ? "gw-number" : null}">${cells.get(0)}</th>
        @for(int column = 1; column < cells.size(); column++)
          <td class="${table.numeric().contains(column) ? "gw-number" : null}">${cells.get(column)}</td>
        @endfor
      </tr>
    @endfor
  </tbody>
</table>
