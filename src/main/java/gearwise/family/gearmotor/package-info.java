/** uniGear NMS worm gearmotors. */
@NullMarked
package gearwise.family.gearmotor;

import org.jspecify.annotations.NullMarked;
