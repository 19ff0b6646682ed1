package gearwise.report.sheet;

import gearwise.advisor.result.Verdict;
import gearwise.report.Pair;
import gearwise.report.Terminal;
import gearwise.text.Language;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** CSV as RFC 4180 has it; in German with the semicolons, decimal commas and byte order mark that Excel needs there. */
public final class CsvGrid implements Grid {
    private static final String FORMULA_STARTS = "=+-@＝＋－＠";
    private static final double ENOUGH_DIGITS = Math.pow(10, DIGITS - 1);
    private static final int MOST_DECIMALS = 12;
    private static final int BUFFER = 1 << 15;

    private final OutputStream out;
    private final char decimalMark;
    private final char separator;
    private final char otherSeparator;
    private final StringBuilder pending = new StringBuilder();

    public CsvGrid(Language language, OutputStream out) {
        boolean commaIsTaken = language.decimalMark() == ',';
        this.out = out;
        this.decimalMark = language.decimalMark();
        this.separator = commaIsTaken ? ';' : ',';
        this.otherSeparator = commaIsTaken ? ',' : ';';
        if (commaIsTaken) {
            pending.append('\uFEFF');
        }
    }

    @Override
    public void heads(List<Head> heads) throws IOException {
        List<@Nullable Object> cells = new ArrayList<>();
        heads.forEach(head -> cells.add(head.text()));
        row(cells, null);
    }

    @Override
    public void row(List<@Nullable Object> cells, @Nullable Verdict verdict) throws IOException {
        for (int i = 0; i < cells.size(); i++) {
            Object cell = cells.get(i);
            if (i > 0) {
                pending.append(separator);
            }
            if (cell instanceof Double number) {
                number(number);
            } else if (cell != null) {
                text(Terminal.clean(cell.toString()));
            }
        }
        pending.append("\r\n");
        if (pending.length() >= BUFFER) {
            drain();
        }
    }

    @Override
    public void finish(List<Pair> about) throws IOException {
        drain();
        out.flush();
    }

    private void drain() throws IOException {
        out.write(pending.toString().getBytes(StandardCharsets.UTF_8));
        pending.setLength(0);
    }

    /** A number with no exponent, by whole-number arithmetic: a batch writes a million of these. */
    private void number(double value) {
        double size = Math.abs(value);
        long scale = 1;
        for (int decimals = 0; decimals < MOST_DECIMALS && size * scale < ENOUGH_DIGITS; decimals++) {
            scale *= 10;
        }
        long digits = Math.round(size * scale);
        while (scale > 1 && digits % 10 == 0) {
            digits /= 10;
            scale /= 10;
        }
        pending.append(value < 0 && digits > 0 ? "-" : "").append(digits / scale);
        if (scale > 1) {
            // The leading 1 keeps the fraction's zeros, and the decimal mark takes its place.
            int mark = pending.length();
            pending.append(scale + digits % scale).setCharAt(mark, decimalMark);
        }
        if (scale == 1000) {
            // Exactly three decimals would be read as thousands where the other decimal mark is the custom.
            pending.append('0');
        }
    }

    private void text(String cell) {
        String text = defused(cell);
        if (text.indexOf('"') >= 0 || text.indexOf(separator) >= 0 || text.indexOf(otherSeparator) >= 0) {
            pending.append('"').append(text.replace("\"", "\"\"")).append('"');
        } else {
            pending.append(text);
        }
    }

    /**
     * Puts an apostrophe before whatever a spreadsheet would run as a formula: at the cell's start, and after the other
     * country's separator, where a spreadsheet that is set up for that country would start a cell.
     */
    private String defused(String cell) {
        String text = startsFormula(cell.stripLeading(), 0) ? "'" + cell : cell;
        StringBuilder defused = null;
        int copied = 0;
        for (int at = text.indexOf(otherSeparator); at >= 0; at = text.indexOf(otherSeparator, at + 1)) {
            if (startsFormula(text, at + 1)) {
                defused = defused == null ? new StringBuilder() : defused;
                defused.append(text, copied, at + 1).append('\'');
                copied = at + 1;
            }
        }
        return defused == null
                ? text
                : defused.append(text, copied, text.length()).toString();
    }

    private static boolean startsFormula(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) == '"') {
            at++;
        }
        return at < text.length() && FORMULA_STARTS.indexOf(text.charAt(at)) >= 0;
    }
}
