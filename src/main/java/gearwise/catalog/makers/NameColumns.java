package gearwise.catalog.makers;

import gearwise.catalog.makers.MappingGuess.Entry;
import gearwise.catalog.makers.TableHeads.Head;
import gearwise.design.read.UserSheet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Guesses which columns name a table's parts and its maker. */
final class NameColumns {
    private final TableHeads heads;
    private final UserSheet sheet;
    private final int[] rows;

    /** Looks only at the rows that hold figures. */
    NameColumns(TableHeads heads, int[] rows) {
        this.heads = heads;
        this.sheet = heads.sheet();
        this.rows = rows;
    }

    /** The maker that a column names in every row; null where none does. */
    @Nullable
    String maker() {
        return heads.all().stream()
                .filter(HeadMeanings::isMaker)
                .map(head -> cells(head).collect(Collectors.toSet()))
                .filter(names -> names.size() == 1 && !names.contains(""))
                .map(names -> names.iterator().next())
                .findFirst()
                .orElse(null);
    }

    /** A column that tells every ratio apart; else the naming columns with the ratio. */
    Entry part(@Nullable Head ratio, @Nullable Head outputSpeed) {
        Head step = ratio != null ? ratio : outputSpeed;
        List<Head> names = heads.all().stream()
                .filter(head -> HeadMeanings.isName(head) && !cells(head).allMatch(String::isEmpty))
                .toList();
        Head whole = Stream.concat(heads.all().stream().filter(HeadMeanings::isCode), names.stream())
                .filter(head ->
                        step != null && fixes(head, step) && names.stream().allMatch(name -> fixes(head, name)))
                .filter(head -> cells(head).distinct().count() > 1 || rows.length == 1)
                .findFirst()
                .orElse(null);
        if (whole != null) {
            return Entry.of("column", whole.name());
        } else if (names.isEmpty() || step == null) {
            return Entry.of("column", Mapping.OPEN);
        }
        List<Head> needed = new ArrayList<>(names);
        // A column that another spells out, as the size 50 in the type WX50, adds nothing.
        needed.removeIf(name -> names.stream().anyMatch(other -> !other.equals(name) && spellsOut(other, name)));
        List<Head> used = needed.isEmpty() ? names.subList(0, 1) : needed;
        String pattern = used.stream().map(head -> "{" + head.name() + "}").collect(Collectors.joining(" "));
        return new Entry(
                "pattern",
                pattern + "-{" + step.name() + "}",
                "",
                false,
                used.stream().anyMatch(this::isGrouped));
    }

    /** Whether each value of one column always goes with the same value of the other. */
    private boolean fixes(Head one, Head other) {
        Map<String, String> seen = new HashMap<>();
        return IntStream.of(rows).allMatch(row -> {
            String key = sheet.text(row, one.column());
            String value = sheet.text(row, other.column());
            return !key.isEmpty()
                    && (value.isEmpty()
                            || seen.computeIfAbsent(key, first -> value).equals(value));
        });
    }

    private boolean spellsOut(Head longer, Head shorter) {
        return IntStream.of(rows)
                .allMatch(row -> sheet.text(row, longer.column()).contains(sheet.text(row, shorter.column())));
    }

    /** Whether the column writes each value once and leaves the rows below it empty. */
    boolean isGrouped(Head head) {
        List<String> cells = cells(head).toList();
        long empty = cells.stream().filter(String::isEmpty).count();
        return !cells.isEmpty() && !cells.get(0).isEmpty() && 2 * empty >= cells.size();
    }

    private Stream<String> cells(Head head) {
        return IntStream.of(rows).mapToObj(row -> sheet.text(row, head.column()));
    }
}
