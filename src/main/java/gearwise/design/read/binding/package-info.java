/** Turns nodes into a design, or into all of its problems. */
@NullMarked
package gearwise.design.read.binding;

import org.jspecify.annotations.NullMarked;
