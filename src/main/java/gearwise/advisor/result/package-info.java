/** What the advisor answers; every report is rendered from these records. */
@NullMarked
package gearwise.advisor.result;

import org.jspecify.annotations.NullMarked;
