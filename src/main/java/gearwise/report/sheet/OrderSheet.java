package gearwise.report.sheet;

import gearwise.advisor.result.Review;
import gearwise.report.Orders;
import gearwise.text.Texts;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** An order list as a sheet of a workbook. */
public final class OrderSheet {
    private static final List<Integer> WIDTHS = List.of(10, 36, 90);

    private OrderSheet() {}

    /** Writes a workbook that holds one drive's list alone. */
    public static void write(Review review, Texts texts, OutputStream out) throws IOException {
        Workbook workbook = Workbooks.open(out);
        Orders orders = Orders.of(review, texts);
        Workbooks.put(add(workbook, orders, texts), orders.lines().size() + 2, 2, Orders.caution(review, texts));
        workbook.finish();
    }

    static Worksheet add(Workbook workbook, Orders orders, Texts texts) {
        Worksheet sheet = workbook.newWorksheet(texts.of("report.order"));
        List<String> heads = orders.table().heads();
        Workbooks.heads(
                sheet,
                IntStream.range(0, heads.size())
                        .mapToObj(column -> new Grid.Head(heads.get(column), WIDTHS.get(column)))
                        .toList());
        int row = 0;
        for (Orders.Line line : orders.lines()) {
            sheet.value(++row, 0, line.quantity());
            Workbooks.put(sheet, row, 1, line.code());
            Workbooks.put(sheet, row, 2, line.item());
        }
        return sheet;
    }
}
