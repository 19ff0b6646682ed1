/** Takes one design through the calculation and the rules. */
@NullMarked
package gearwise.advisor.review;

import org.jspecify.annotations.NullMarked;
