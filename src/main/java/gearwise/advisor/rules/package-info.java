/** The rule engine, and what rules can say. */
@NullMarked
package gearwise.advisor.rules;

import org.jspecify.annotations.NullMarked;
