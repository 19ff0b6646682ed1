/** Framo Morat worm sets. */
@NullMarked
package gearwise.family.wormset;

import org.jspecify.annotations.NullMarked;
