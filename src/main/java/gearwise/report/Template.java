package gearwise.report;

import gearwise.design.Design;
import gearwise.design.Vocabulary;
import gearwise.report.sheet.CsvGrid;
import gearwise.report.sheet.Grid;
import gearwise.report.sheet.TemplateColumns;
import gearwise.report.sheet.Workbooks;
import gearwise.text.Texts;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.DataValidationErrorStyle;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** A sheet to fill in with designs, which Gearwise reads back. */
public final class Template {
    /** The rows that have drop-downs; a spreadsheet program carries them on when rows are copied. */
    private static final int PREPARED_ROWS = 1000;

    private static final int LEAST_WIDTH = 12;
    private static final int NAME_WIDTH = 32;
    private static final int MARGIN = 3;

    private Template() {}

    /**
     * Writes the heads and a row for each example; a workbook also gets drop-downs and a sheet of help.
     *
     * @param format {@code CSV} or {@code XLSX}
     * @param examples designs of one stage and without a cycle, as a sheet holds no others
     */
    public static void write(Format format, Vocabulary vocabulary, List<Design> examples, Texts texts, OutputStream out)
            throws IOException {
        List<TemplateColumns.Column> columns = TemplateColumns.of(vocabulary, examples, texts);
        switch (format) {
            case CSV -> csv(columns, examples, texts, out);
            case XLSX -> workbook(columns, examples, texts, out);
            default -> throw new IllegalArgumentException(format + " is no sheet");
        }
    }

    private static void csv(List<TemplateColumns.Column> columns, List<Design> examples, Texts texts, OutputStream out)
            throws IOException {
        Grid grid = new CsvGrid(texts.language(), out);
        grid.heads(heads(columns));
        for (Design example : examples) {
            List<@Nullable Object> cells = new ArrayList<>();
            columns.forEach(column -> cells.add(column.cell().of(example)));
            grid.row(cells, null);
        }
        grid.finish(List.of());
    }

    private static void workbook(
            List<TemplateColumns.Column> columns, List<Design> examples, Texts texts, OutputStream out)
            throws IOException {
        Workbook workbook = Workbooks.open(out);
        Worksheet designs = workbook.newWorksheet(texts.of("report.sheet.designs"));
        Worksheet lists = workbook.newWorksheet(texts.of("report.sheet.lists"));
        Workbooks.heads(designs, heads(columns));
        List<Grid.Head> listHeads = new ArrayList<>();
        List<Pair> help = new ArrayList<>(List.of(new Pair(designs.getName(), texts.of("report.sheet.howTo"))));
        for (int index = 0; index < columns.size(); index++) {
            TemplateColumns.Column column = columns.get(index);
            for (int row = 0; row < examples.size(); row++) {
                Workbooks.put(designs, row + 1, index, column.cell().of(examples.get(row)));
            }
            if (!column.choices().isEmpty()) {
                dropDown(designs, index, column.choices(), lists, listHeads.size(), texts);
                // Worded so that the list is not taken for a sheet of designs.
                listHeads.add(new Grid.Head(texts.of("report.sheet.listOf", "key", column.head()), NAME_WIDTH));
            }
            help.add(new Pair(column.head(), column.help()));
        }
        Workbooks.heads(lists, listHeads);
        Workbooks.pairs(workbook, texts.of("report.sheet.help"), help, NAME_WIDTH);
        workbook.finish();
        out.flush();
    }

    /** Anything else may still be typed after a warning: an order code, or a part of the office's own catalogue. */
    private static void dropDown(
            Worksheet designs, int column, List<String> choices, Worksheet lists, int list, Texts texts) {
        for (int row = 0; row < choices.size(); row++) {
            Workbooks.put(lists, row + 1, list, choices.get(row));
        }
        designs.range(1, column, PREPARED_ROWS, column)
                .validateWithList(lists.range(1, list, choices.size(), list))
                .allowBlank(true)
                .errorStyle(DataValidationErrorStyle.WARNING)
                .showErrorMessage(true)
                .errorTitle("Gearwise")
                .error(texts.of("report.sheet.notInList"));
    }

    private static List<Grid.Head> heads(List<TemplateColumns.Column> columns) {
        List<Grid.Head> heads = new ArrayList<>();
        for (TemplateColumns.Column column : columns) {
            int widest = Stream.concat(Stream.of(column.head()), column.choices().stream())
                    .mapToInt(String::length)
                    .max()
                    .orElse(0);
            heads.add(new Grid.Head(
                    column.head(), heads.isEmpty() ? NAME_WIDTH : Math.max(LEAST_WIDTH, widest + MARGIN)));
        }
        return heads;
    }
}
