/** The pages: their routes, and what their templates show. */
@NullMarked
package gearwise.web.page;

import org.jspecify.annotations.NullMarked;
