/** Finds the smallest changes that make a design hold. */
@NullMarked
package gearwise.advisor.fix;

import org.jspecify.annotations.NullMarked;
