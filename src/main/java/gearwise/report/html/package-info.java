/** The HTML and PDF reports, and what their templates in {@code src/main/jte/report} need. */
@NullMarked
package gearwise.report.html;

import org.jspecify.annotations.NullMarked;
