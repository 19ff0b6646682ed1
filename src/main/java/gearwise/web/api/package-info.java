/** The HTTP API. */
@NullMarked
package gearwise.web.api;

import org.jspecify.annotations.NullMarked;
