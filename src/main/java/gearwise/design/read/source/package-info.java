/** What all readers share: the bytes and text of a source, its places, and the nodes that it gives. */
@NullMarked
package gearwise.design.read.source;

import org.jspecify.annotations.NullMarked;
