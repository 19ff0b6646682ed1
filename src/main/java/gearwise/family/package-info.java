/** What a family of parts must offer, and the sheet that it calculates on. */
@NullMarked
package gearwise.family;

import org.jspecify.annotations.NullMarked;
