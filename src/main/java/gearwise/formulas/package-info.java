/** Pure functions, each with its equation, units and source. */
@NullMarked
package gearwise.formulas;

import org.jspecify.annotations.NullMarked;
