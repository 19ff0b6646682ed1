/** The report for a build server. */
@NullMarked
package gearwise.report.junit;

import org.jspecify.annotations.NullMarked;
