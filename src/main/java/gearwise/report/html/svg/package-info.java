/** The reports' pictures, as inline SVG that needs no stylesheet. */
@NullMarked
package gearwise.report.html.svg;

import org.jspecify.annotations.NullMarked;
