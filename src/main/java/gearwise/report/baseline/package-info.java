/** Compares a result with an earlier one that was kept as JSON. */
@NullMarked
package gearwise.report.baseline;

import org.jspecify.annotations.NullMarked;
