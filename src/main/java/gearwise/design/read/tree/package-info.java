/** Gives nodes from YAML, JSON and form fields. */
@NullMarked
package gearwise.design.read.tree;

import org.jspecify.annotations.NullMarked;
