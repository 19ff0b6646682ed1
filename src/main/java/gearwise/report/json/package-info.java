/** The result for programs. */
@NullMarked
package gearwise.report.json;

import org.jspecify.annotations.NullMarked;
