package gearwise.report.chapters;

import gearwise.advisor.result.Finding;
import gearwise.advisor.result.Verdict;
import gearwise.report.Pair;
import gearwise.report.PlainTable;
import gearwise.text.Texts;
import java.util.List;
import java.util.Set;

/** The few kinds of block that a written report is made of. Each takes plain text, and keeps it text in its format. */
public interface Page {

    /**
     * One finding.
     *
     * @param stage which stage it is about, in words; empty for a drive of one stage
     */
    record Check(Finding finding, String stage) {

        /** "Stage 2: Torque (WORM-TORQUE)". */
        public String title(Texts texts) {
            return (stage.isEmpty() ? "" : stage + ": ") + finding.title(texts) + " (" + finding.rule() + ")";
        }
    }

    /**
     * Rows under heads. The first column names the row and the last is its verdict.
     *
     * @param units one for each head; empty where it has none
     * @param numeric the columns that hold figures, from 0
     */
    record Table(List<String> heads, List<String> units, Set<Integer> numeric, List<Row> rows) {}

    /**
     * One row of a table.
     *
     * @param group the heading that this row is the first under; else empty
     * @param cells those after the name
     * @param note a remark on the row; else empty
     */
    record Row(String group, Name name, List<String> cells, Verdict verdict, String note) {}

    /** A row's name, and for a narrow page its short form and what that leaves out. */
    record Name(String full, String brief, String rest) {}

    /** Whether the reader sees one screen at a time. */
    default boolean isScreen() {
        return false;
    }

    /** Starts a design. */
    void title(String name, Verdict verdict);

    void heading(String text);

    void paragraph(String text);

    void list(List<String> items);

    void pairs(List<Pair> pairs);

    /** Pairs that are mostly short, and whose order matters less than seeing them all at once. */
    default void figures(List<Pair> pairs) {
        pairs(pairs);
    }

    void checks(List<Check> checks);

    void table(Table table);

    void table(PlainTable table);

    /** A list under its heading, or nothing where the list is empty. */
    default void section(String heading, List<String> items) {
        if (!items.isEmpty()) {
            heading(heading);
            list(items);
        }
    }
}
