/** Loads and audits an office's own catalogue. */
@NullMarked
package gearwise.advisor.office;

import org.jspecify.annotations.NullMarked;
