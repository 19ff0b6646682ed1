/** Results as CSV and XLSX. */
@NullMarked
package gearwise.report.sheet;

import org.jspecify.annotations.NullMarked;
