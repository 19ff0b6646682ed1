/** Gives the cells of CSV files and workbooks, as their author saw them. */
@NullMarked
package gearwise.design.read.cells;

import org.jspecify.annotations.NullMarked;
