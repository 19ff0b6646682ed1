package gearwise.catalog.makers;

import gearwise.units.Unit;
import gearwise.units.UnitSpellings;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Finds units among the words of a head or a title, as in {@code Output torque, lb-in} or {@code Mn2_Nm}. */
final class UnitWords {
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s\\h()\\[\\]{},;:_@=]+");
    private static final Pattern MULTIPLIER = Pattern.compile("(?i)[x×]?10(0*|\\^.*|[⁻²³]+)");
    private static final Pattern IMPERIAL = Pattern.compile("(?i).*(lb|pound|oz|inch|ft|foot).*|in\\.?|b?hp|\"");
    private static final int MOST_WORDS = 2;

    private UnitWords() {}

    /** The symbols of this kind that the texts name, one for each size. One may have a multiplier, as x10 Nm. */
    static List<String> in(List<String> texts, Unit unit) {
        List<String> found = new ArrayList<>();
        for (String text : texts) {
            for (String symbol : in(text, unit)) {
                if (found.stream().noneMatch(earlier -> UnitSpellings.sameSize(earlier, symbol, unit))) {
                    found.add(symbol);
                }
            }
        }
        return found;
    }

    /** Whether the symbols that were found leave it open which unit holds. */
    static boolean areUnclear(List<String> symbols, Unit unit) {
        return symbols.size() > 1 || symbols.stream().anyMatch(symbol -> !UnitSpellings.fits(symbol, unit));
    }

    static boolean isImperial(String symbol) {
        return IMPERIAL.matcher(symbol).matches();
    }

    /** Whether the cell is a unit and nothing else. M2 is a torque, not an area. */
    static boolean isUnit(String text) {
        String bare = BETWEEN_WORDS.matcher(text).replaceAll("");
        return UnitSpellings.kindOf(bare).isPresent() && !bare.equalsIgnoreCase("m2");
    }

    /** Reads from the right, so that the "in" of "torque in lb ft" stays a word. */
    private static List<String> in(String text, Unit unit) {
        List<String> words = BETWEEN_WORDS
                .splitAsStream(text)
                .filter(word -> !word.isEmpty())
                .toList();
        List<String> found = new ArrayList<>();
        int end = words.size();
        while (end > 0) {
            int start = Math.max(0, end - MOST_WORDS);
            while (start < end && !UnitSpellings.fits(String.join(" ", words.subList(start, end)), unit)) {
                start++;
            }
            if (start == end) {
                end--;
                continue;
            }
            boolean multiplied = start > 0
                    && unit != Unit.RPM
                    && MULTIPLIER.matcher(words.get(start - 1)).matches();
            found.add(String.join(" ", words.subList(multiplied ? start - 1 : start, end)));
            end = start > 0 && words.get(start - 1).equalsIgnoreCase("in") ? start - 1 : start;
        }
        return found;
    }
}
