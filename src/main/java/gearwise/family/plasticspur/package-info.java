/** ATLANTA spur gear pairs of POM, series 22. */
@NullMarked
package gearwise.family.plasticspur;

import org.jspecify.annotations.NullMarked;
