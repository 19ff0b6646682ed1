/** ATLANTA spur gear pairs of steel and cast iron. */
@NullMarked
package gearwise.family.spur;

import org.jspecify.annotations.NullMarked;
