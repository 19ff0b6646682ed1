/** The library's entry point. */
@NullMarked
package gearwise;

import org.jspecify.annotations.NullMarked;
