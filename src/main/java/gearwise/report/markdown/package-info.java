/** The report for a pull request. */
@NullMarked
package gearwise.report.markdown;

import org.jspecify.annotations.NullMarked;
