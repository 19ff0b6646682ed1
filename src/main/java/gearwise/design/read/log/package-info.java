/** Turns a measured log into a duty cycle. */
@NullMarked
package gearwise.design.read.log;

import org.jspecify.annotations.NullMarked;
