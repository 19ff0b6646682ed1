/** Reviews, selections and fixes. */
@NullMarked
package gearwise.advisor;

import org.jspecify.annotations.NullMarked;
