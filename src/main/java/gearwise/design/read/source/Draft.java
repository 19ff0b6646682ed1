package gearwise.design.read.source;

import gearwise.design.read.table.Column;
import java.util.List;

/** One design as it was written. */
@FunctionalInterface
public interface Draft {
    /** The design's nodes, with the given {@link #tentative} columns taken as the user's own. */
    Node nodes(List<Column> own);

    /** The filled columns that may be a key's or the user's own. */
    default List<Column> tentative() {
        return List.of();
    }
}
