/** From the machine's own terms to the load at the driven shaft. */
@NullMarked
package gearwise.drivetrain;

import org.jspecify.annotations.NullMarked;
