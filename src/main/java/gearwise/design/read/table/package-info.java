/** Finds the heads and the designs among a sheet's cells, and gives nodes from them. */
@NullMarked
package gearwise.design.read.table;

import org.jspecify.annotations.NullMarked;
