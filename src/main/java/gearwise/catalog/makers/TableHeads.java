package gearwise.catalog.makers;

import gearwise.design.read.HeadScale;
import gearwise.design.read.UserSheet;
import gearwise.units.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The heads of a maker's table, which may take several rows, and the titles above them. */
final class TableHeads {
    private static final int MOST_TITLE_ROWS = 50;
    private static final Pattern BRACKETS = Pattern.compile("\\[[^]]*+]|\\([^)]*+\\)");
    private static final Pattern NO_WORD = Pattern.compile("[^\\p{L}\\p{N}]+");

    private final UserSheet sheet;
    private final int main;
    private final int first;
    private final int last;
    private final List<Head> all = new ArrayList<>();

    /**
     * One column's head.
     *
     * @param name what a mapping calls it; a head that stands twice is numbered, as {@code M2 (2)}
     * @param texts what stands over the column, the main row's text first
     */
    record Head(int column, String name, List<String> texts) {
        /** The units of this kind that it names; more than one is a contradiction. A head that scales a load is given whole, which is no unit. */
        List<String> units(Unit unit) {
            if ((unit == Unit.NM || unit == Unit.NEWTON || unit == Unit.KW)
                    && texts.stream().anyMatch(HeadScale::isIn)) {
                return List.of(String.join(" ", texts));
            }
            boolean symbol = texts.get(0).length() == 1
                    && Character.isLetter(texts.get(0).charAt(0));
            return UnitWords.in(symbol ? texts.subList(1, texts.size()) : texts, unit);
        }
    }

    TableHeads(UserSheet sheet) {
        this.sheet = sheet;
        main = mainRow();
        int top = main;
        while (top > 0 && continuesHeads(top - 1, 3)) {
            top--;
        }
        int bottom = main;
        while (bottom >= 0 && bottom + 1 < sheet.rows() && continuesHeads(bottom + 1, 2)) {
            bottom++;
        }
        first = top;
        last = bottom;
        if (main >= 0) {
            collect();
        }
    }

    UserSheet sheet() {
        return sheet;
    }

    List<Head> all() {
        return all;
    }

    List<String> names() {
        return all.stream().map(Head::name).toList();
    }

    int firstDataRow() {
        return last + 1;
    }

    /** Every text above the heads. */
    List<String> titles() {
        return IntStream.range(0, Math.max(0, first))
                .mapToObj(row -> String.join(" ", texts(row)).strip())
                .toList();
    }

    /** The texts of the row above the main heads, column by column; a block of columns may have its speed there. */
    List<String> rowAbove() {
        return main > 0 ? texts(main - 1) : List.of();
    }

    /** Whether the row repeats one of the heads' rows, as at the top of each printed page. */
    boolean isRepeatedAt(int row) {
        return IntStream.rangeClosed(first, last).anyMatch(head -> texts(head).equals(texts(row)));
    }

    /** The one head of this name: as it is spelt, in any case and spacing, or else without its unit. */
    @Nullable
    Head named(String name) {
        String folded = fold(name);
        List<Predicate<Head>> tests = List.of(
                head -> head.name().equals(name),
                head -> fold(head.name()).equals(folded),
                head -> head.texts().stream()
                        .anyMatch(text -> fold(text).equals(folded)
                                || fold(BRACKETS.matcher(text).replaceAll("")).equals(folded)));
        for (Predicate<Head> test : tests) {
            List<Head> found = all.stream().filter(test).toList();
            if (found.size() == 1 && (!folded.isEmpty() || found.get(0).name().equals(name))) {
                return found.get(0);
            }
        }
        return null;
    }

    static String fold(String text) {
        return NO_WORD.matcher(text).replaceAll("").toLowerCase(Locale.ROOT);
    }

    /** The first of the rows with the most words that stand above the figures; -1 where there is none. */
    private int mainRow() {
        int best = -1;
        long most = 1;
        for (int row = 0; row < Math.min(MOST_TITLE_ROWS, sheet.rows()); row++) {
            int at = row;
            long words = count(row, column -> !sheet.isFigure(at, column) && !UnitWords.isUnit(sheet.text(at, column)));
            long figures = count(row, column -> sheet.isBareNumber(at, column));
            if (figures < 2 && words > most) {
                best = row;
                most = words;
            } else if (figures >= 2 && best >= 0 && sheet.columns(row) <= 2 * sheet.columns(best)) {
                break;
            }
        }
        return best;
    }

    private boolean continuesHeads(int row, int leastCells) {
        IntPredicate unit = column -> UnitWords.isUnit(sheet.text(row, column));
        long filled = count(row, column -> true);
        if (count(row, column -> sheet.isFigure(row, column) && !unit.test(column)) == 0) {
            return filled >= leastCells || count(row, unit) == filled;
        }
        // A row of units may hold one that starts as a figure does, such as 10³ Nm.
        return count(row, column -> sheet.isBareNumber(row, column)) == 0
                && count(
                                row,
                                column -> unit.test(column)
                                        && sheet.text(row, column).length() > 1)
                        > 0;
    }

    private long count(int row, IntPredicate test) {
        return IntStream.range(0, sheet.columns(row))
                .filter(column -> !sheet.text(row, column).isEmpty() && test.test(column))
                .count();
    }

    private List<String> texts(int row) {
        return IntStream.range(0, sheet.columns(row))
                .mapToObj(column -> RowFigures.oneLine(sheet.text(row, column)))
                .toList();
    }

    private void collect() {
        Map<String, Integer> seen = new HashMap<>();
        int width = IntStream.rangeClosed(first, last).map(sheet::columns).max().orElse(0);
        for (int column = 0; column < width; column++) {
            int at = column;
            List<String> texts = IntStream.concat(IntStream.of(main), IntStream.rangeClosed(first, last))
                    .mapToObj(row -> RowFigures.oneLine(sheet.text(row, at)))
                    .filter(text -> !text.isEmpty())
                    .distinct()
                    .toList();
            if (!texts.isEmpty()) {
                int times = seen.merge(texts.get(0), 1, Integer::sum);
                all.add(new Head(column, texts.get(0) + (times > 1 ? " (" + times + ")" : ""), texts));
            }
        }
    }
}
