/** The command line: a thin door to {@link gearwise.Gearwise}. */
@NullMarked
package gearwise.cli;

import org.jspecify.annotations.NullMarked;
