package gearwise.report.sheet;

import gearwise.advisor.result.Verdict;
import gearwise.report.Orders;
import gearwise.report.Pair;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rows of cells under one row of heads, written as they come. A cell is a text, a Double or null. */
public interface Grid {
    /** The significant digits of a number. */
    int DIGITS = 6;

    /**
     * A column's head.
     *
     * @param width in characters, for a format that has widths
     */
    record Head(String text, int width) {}

    void heads(List<Head> heads) throws IOException;

    /** Writes a row; a format that has colours marks the verdict with one. */
    void row(List<@Nullable Object> cells, @Nullable Verdict verdict) throws IOException;

    /** After the last row, for a format that has room beside the rows. */
    default void orderList(Orders orders) throws IOException {}

    /** Ends the file; {@code about} is for a format that has room beside the rows. */
    void finish(List<Pair> about) throws IOException;
}
