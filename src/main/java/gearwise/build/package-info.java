/** The build's own step: compiles the rules and indexes the data. */
@NullMarked
package gearwise.build;

import org.jspecify.annotations.NullMarked;
