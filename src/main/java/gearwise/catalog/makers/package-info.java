/** Any maker's table of reducers and gearmotors, read as it is by a {@code catalog.yaml}. */
@NullMarked
package gearwise.catalog.makers;

import org.jspecify.annotations.NullMarked;
