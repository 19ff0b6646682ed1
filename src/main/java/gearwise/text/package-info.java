/** Wording in the reader's language and units. */
@NullMarked
package gearwise.text;

import org.jspecify.annotations.NullMarked;
