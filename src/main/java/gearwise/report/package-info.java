/** One renderer a format, all from the same result. */
@NullMarked
package gearwise.report;

import org.jspecify.annotations.NullMarked;
