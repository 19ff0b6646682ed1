package gearwise.report.sheet;

import gearwise.report.Pair;
import gearwise.report.Terminal;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** What Gearwise's workbooks have in common. */
public final class Workbooks {
    /** Excel calls a file damaged if one cell is longer. */
    private static final int LONGEST_CELL = 32_767;

    private static final String HEAD_FILL = "DDE3EA";
    private static final MathContext SHOWN = new MathContext(Grid.DIGITS);

    /** Excel would turn {@code _x0041_} into the character of that code. */
    private static final Pattern CODED_CHARACTER = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private Workbooks() {}

    public static Workbook open(OutputStream out) {
        return new Workbook(out, "Gearwise", null);
    }

    /** Writes the first row, and keeps it and the first column in view. */
    public static void heads(Worksheet sheet, List<Grid.Head> heads) {
        for (int column = 0; column < heads.size(); column++) {
            put(sheet, 0, column, heads.get(column).text());
            sheet.width(column, heads.get(column).width());
        }
        sheet.range(0, 0, 0, heads.size() - 1)
                .style()
                .bold()
                .fillColor(HEAD_FILL)
                .wrapText(true)
                .verticalAlignment("top")
                .set();
        sheet.freezePane(1, 1);
    }

    /** Writes a number, or a text that is never a formula; an empty cell is left out. */
    public static void put(Worksheet sheet, int row, int column, @Nullable Object cell) {
        if (cell instanceof Double number) {
            sheet.value(row, column, BigDecimal.valueOf(number).round(SHOWN).doubleValue());
        } else if (cell != null && !cell.toString().isEmpty()) {
            String text = Terminal.clean(cell.toString());
            text = text.contains("_x") ? CODED_CHARACTER.matcher(text).replaceAll("_x005F_") : text;
            // Shared strings would stay in memory until the file ends.
            sheet.inlineString(
                    row,
                    column,
                    text.length() > LONGEST_CELL ? Terminal.clean(text.substring(0, LONGEST_CELL - 1)) + "…" : text);
        }
    }

    /** A sheet of labels and their texts. */
    public static void pairs(Workbook workbook, String name, List<Pair> pairs, int labelWidth) {
        Worksheet sheet = workbook.newWorksheet(name);
        sheet.width(0, labelWidth);
        sheet.width(1, Terminal.WIDTH);
        for (int row = 0; row < pairs.size(); row++) {
            put(sheet, row, 0, pairs.get(row).label());
            put(sheet, row, 1, pairs.get(row).value());
            sheet.style(row, 0).bold().verticalAlignment("top").set();
            sheet.style(row, 1).wrapText(true).set();
        }
    }
}
