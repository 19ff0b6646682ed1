/** Facts about a whole drive, for the common rules and for house rules. */
@NullMarked
package gearwise.advisor.facts;

import org.jspecify.annotations.NullMarked;
