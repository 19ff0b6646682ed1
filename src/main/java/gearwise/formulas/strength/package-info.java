/**
 * Load capacity by the standards, followed from secondary sources. Lengths are mm, forces N, torques Nm, stresses
 * N/mm², speeds rpm or m/s, and temperatures °C. The rules hold each method's range and its least safeties.
 */
@NullMarked
package gearwise.formulas.strength;

import org.jspecify.annotations.NullMarked;
