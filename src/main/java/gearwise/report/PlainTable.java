package gearwise.report;

import java.util.List;
import java.util.Set;

/**
 * Rows of words under their heads, for any format to lay out. The first column names the row, and the last may be long.
 *
 * @param numeric the columns that hold figures, from 0
 */
public record PlainTable(List<String> heads, Set<Integer> numeric, List<List<String>> rows) {}
