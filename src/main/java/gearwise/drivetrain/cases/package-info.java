/** The five operating cases of a whole train. Their records are the facts that the common rules judge. */
@NullMarked
package gearwise.drivetrain.cases;

import org.jspecify.annotations.NullMarked;
