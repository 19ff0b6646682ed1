/** Lays out the report's markup on pages and binds them into one PDF. */
@NullMarked
package gearwise.report.html.pdf;

import org.jspecify.annotations.NullMarked;
