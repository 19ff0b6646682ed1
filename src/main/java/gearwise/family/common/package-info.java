/** Calculations that several families share, and that nothing outside the families needs. */
@NullMarked
package gearwise.family.common;

import org.jspecify.annotations.NullMarked;
