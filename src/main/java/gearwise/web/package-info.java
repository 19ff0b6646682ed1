/** The web server: a thin door to the advisor, which keeps no state. */
@NullMarked
package gearwise.web;

import org.jspecify.annotations.NullMarked;
