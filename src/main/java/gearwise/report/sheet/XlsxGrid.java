package gearwise.report.sheet;

import gearwise.advisor.result.Verdict;
import gearwise.report.Orders;
import gearwise.report.Pair;
import gearwise.text.Texts;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** A workbook with the rows on its first sheet, and what they were made from on its last. */
final class XlsxGrid implements Grid {
    private static final int ROWS_PER_FLUSH = 500;
    private static final int VERDICT_COLUMN = 1;
    private static final int ABOUT_LABEL_WIDTH = 30;

    private final Texts texts;
    private final OutputStream out;
    private final Workbook workbook;
    private Worksheet sheet;
    private List<Head> heads = List.of();
    private int sheets = 1;
    private int row;

    XlsxGrid(Texts texts, OutputStream out) {
        this.texts = texts;
        this.out = out;
        this.workbook = Workbooks.open(out);
        this.sheet = workbook.newWorksheet(texts.of("report.sheet.results"));
    }

    @Override
    public void heads(List<Head> given) {
        heads = given;
        Workbooks.heads(sheet, heads);
        sheet.setAutoFilter(0, 0, heads.size() - 1);
        row = 1;
    }

    @Override
    public void row(List<@Nullable Object> cells, @Nullable Verdict verdict) throws IOException {
        if (row == Worksheet.MAX_ROWS) {
            sheet.finish();
            sheet = workbook.newWorksheet(texts.of("report.sheet.results") + " " + ++sheets);
            heads(heads);
        }
        for (int column = 0; column < cells.size(); column++) {
            Workbooks.put(sheet, row, column, cells.get(column));
        }
        if (verdict != null) {
            sheet.style(row, VERDICT_COLUMN).fillColor(fill(verdict)).set();
        }
        if (++row % ROWS_PER_FLUSH == 0) {
            sheet.flush();
        }
    }

    @Override
    public void orderList(Orders orders) throws IOException {
        sheet.finish();
        sheet = OrderSheet.add(workbook, orders, texts);
    }

    @Override
    public void finish(List<Pair> about) throws IOException {
        sheet.finish();
        Workbooks.pairs(workbook, texts.of("report.sheet.about"), about, ABOUT_LABEL_WIDTH);
        workbook.finish();
        out.flush();
    }

    private static String fill(Verdict verdict) {
        return switch (verdict) {
            case PASS -> "D5EFD9";
            case WARN -> "FFF0C2";
            case INCOMPLETE -> "E6DCF5";
            case FAIL, INVALID -> "F8D3D0";
        };
    }
}
