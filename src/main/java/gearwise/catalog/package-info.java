/** Catalogue tables: load, audit, look up. */
@NullMarked
package gearwise.catalog;

import org.jspecify.annotations.NullMarked;
