/** Swedrive worm gearboxes. */
@NullMarked
package gearwise.family.gearbox;

import org.jspecify.annotations.NullMarked;
