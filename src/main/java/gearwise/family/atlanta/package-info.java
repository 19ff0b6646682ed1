/** What ATLANTA's racks, steel spur gears and plastic spur gears share. */
@NullMarked
package gearwise.family.atlanta;

import org.jspecify.annotations.NullMarked;
