package gearwise.design.read.cells;

import gearwise.units.Blanks;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a workbook's number format prints for one value.
 *
 * @param codes the signs that stand for digits, dates and per cent
 * @param label the words around them
 */
record CellFormat(String codes, String label) {
    /** Quoted text, an escaped sign, a currency, padding, another bracket, and any other character. */
    private static final Pattern PIECE = Pattern.compile(
            "(?s)\"([^\"]*+)\"|\\\\(.)|\\[\\$([^]]*?)(?:-\\p{XDigit}++|-x-\\w++)?]|[_*].|(\\[[^]]*+])|(?i:general)|(.)");

    private static final Pattern CONDITION = Pattern.compile("\\[(<=|>=|<>|<|>|=) *+(-?\\d++(?:\\.\\d++)?)]");
    private static final Pattern DATE_CODE = Pattern.compile("(?i)[dyhs]|mm");
    private static final Pattern THOUSANDS = Pattern.compile("[0#?](,++)(?![0#?])");
    private static final String DIGIT_CODES = "0#?.,%/+-@Ee";

    /** A spreadsheet program takes no longer format. */
    private static final int LONGEST = 255;

    /** One of the parts between semicolons. */
    private static final class Section {
        private final StringBuilder codes = new StringBuilder();
        private final StringBuilder label = new StringBuilder();
        private String condition = "";
    }

    /** The section of the format that holds for the value. */
    static CellFormat of(String format, double value) {
        List<Section> sections = sections(format.substring(0, Math.min(format.length(), LONGEST)));
        Section chosen = sections.get(0);
        if (sections.stream().anyMatch(section -> !section.condition.isEmpty())) {
            chosen = sections.stream()
                    .filter(section -> holds(section.condition, value))
                    .findFirst()
                    .orElse(new Section());
        } else if (value < 0 && sections.size() > 1 && !sections.get(1).codes.isEmpty()) {
            chosen = sections.get(1);
        }
        return new CellFormat(
                chosen.codes.toString(), Blanks.strip(chosen.label.toString()).replaceAll(" +", " "));
    }

    boolean isDate() {
        return DATE_CODE.matcher(codes).find();
    }

    boolean isPercent() {
        return codes.contains("%");
    }

    /** Each comma after the last digit shows the value in thousands. */
    double divisor() {
        Matcher commas = THOUSANDS.matcher(codes);
        return commas.find() ? Math.pow(1000, commas.group(1).length()) : 1;
    }

    private static List<Section> sections(String format) {
        List<Section> sections = new ArrayList<>(List.of(new Section()));
        for (Matcher piece = PIECE.matcher(format); piece.find(); ) {
            Section section = sections.get(sections.size() - 1);
            String sign = piece.group(5);
            if (";".equals(sign)) {
                sections.add(new Section());
            } else if (sign != null) {
                section.codes.append(sign);
                section.label.append(DIGIT_CODES.contains(sign) ? " " : sign);
            } else if (piece.group(4) != null) {
                section.condition = CONDITION.matcher(piece.group()).matches() ? piece.group() : section.condition;
            } else {
                section.label.append(Stream.of(1, 2, 3)
                        .map(piece::group)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(" "));
            }
        }
        return sections;
    }

    private static boolean holds(String condition, double value) {
        Matcher parts = CONDITION.matcher(condition);
        if (!parts.matches()) {
            return true;
        }
        double bound = Double.parseDouble(parts.group(2));
        return parts.group(1).contains(value < bound ? "<" : value > bound ? ">" : "=");
    }
}
