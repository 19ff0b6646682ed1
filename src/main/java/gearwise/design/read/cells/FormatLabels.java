package gearwise.design.read.cells;

import gearwise.design.Key;
import gearwise.design.read.binding.Quantities;
import gearwise.design.read.source.Names;
import gearwise.units.Unit;
import gearwise.units.UnitSpellings;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the unit among the words that a number format prints, such as {@code ca. 20 daNm}. */
public final class FormatLabels {
    private static final List<String> FILLERS = Names.foldedSynonyms("read.format.fillers");

    private FormatLabels() {}

    /** The cell as a text, with its unit if the label is nothing else. */
    public static String text(Sheet.Cell cell) {
        return !cell.label().isEmpty() && UnitSpellings.kindOf(cell.label()).isPresent()
                ? cell.text() + " " + cell.label()
                : cell.text();
    }

    /**
     * The unit that the label gives a key's figure; empty where it gives none. Words that are no known unit come back
     * as they are, to be refused: "Tage" must not pass for hours.
     */
    public static String unit(String label, Key<?> key) {
        if (label.isEmpty()
                || Quantities.takes(key, label)
                || UnitSpellings.kindOf(label).isPresent()) {
            return label;
        }
        String words = Stream.of(label.replaceFirst("^\\S{1,6} ?=", "")
                        .replaceFirst("(?i)^min\\.? ", "")
                        .split("[\\s()\\[\\]]+"))
                .filter(word -> !word.matches("[~≈≤≥<>±⌀øØ=:.*-]*") && !FILLERS.contains(Names.fold(word)))
                .collect(Collectors.joining(" "));
        // A plain number's label says what is counted.
        return key.unit() == Unit.NONE && UnitSpellings.kindOf(words).isEmpty() ? "" : words;
    }
}
