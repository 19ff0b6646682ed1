/** Any maker's reducers and gearmotors, as an office's own tables rate them. */
@NullMarked
package gearwise.family.ratedunit;

import org.jspecify.annotations.NullMarked;
