/** A design as the fields of a form, built from the keys alone: no class here knows a family. */
@NullMarked
package gearwise.web.form;

import org.jspecify.annotations.NullMarked;
