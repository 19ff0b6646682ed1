package gearwise.design.read;

import java.util.List;

/** One design as it was written. */
@FunctionalInterface
interface Draft {
    /** The design's nodes, with the given {@link #tentative} columns taken as the user's own. */
    Node nodes(List<Column> own);

    /** The filled columns that may be a key's or the user's own. */
    default List<Column> tentative() {
        return List.of();
    }
}
