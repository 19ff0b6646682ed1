/** What the driven machine asks of the last shaft: one class for each way to state it. */
@NullMarked
package gearwise.drivetrain.load;

import org.jspecify.annotations.NullMarked;
