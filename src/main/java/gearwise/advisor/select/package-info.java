/** Searches the catalogues for a duty, and recommends a drive. */
@NullMarked
package gearwise.advisor.select;

import org.jspecify.annotations.NullMarked;
