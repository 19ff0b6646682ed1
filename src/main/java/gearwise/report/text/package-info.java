/** The report for a terminal. */
@NullMarked
package gearwise.report.text;

import org.jspecify.annotations.NullMarked;
