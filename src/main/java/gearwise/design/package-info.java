/** A design: the duty, and the stages that drive it. */
@NullMarked
package gearwise.design;

import org.jspecify.annotations.NullMarked;
