/** ATLANTA racks and pinions for linear axes. */
@NullMarked
package gearwise.family.rack;

import org.jspecify.annotations.NullMarked;
