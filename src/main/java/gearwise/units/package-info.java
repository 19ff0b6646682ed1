/** Quantities: parse, convert, print. */
@NullMarked
package gearwise.units;

import org.jspecify.annotations.NullMarked;
