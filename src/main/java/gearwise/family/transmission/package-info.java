/** Roller chains and belts of any make: they change speed and torque, and pull on both shafts. */
@NullMarked
package gearwise.family.transmission;

import org.jspecify.annotations.NullMarked;
