package gearwise.design.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Makes XLSX files for tests. */
final class Workbooks {
    private Workbooks() {}

    static byte[] of(Consumer<Workbook> filling) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            filling.accept(book);
        }
        return bytes.toByteArray();
    }

    static void row(Worksheet sheet, int row, Object... cells) {
        for (int column = 0; column < cells.length; column++) {
            if (cells[column] instanceof Number number) {
                sheet.value(row, column, number);
            } else if (cells[column] instanceof Boolean flag) {
                sheet.value(row, column, flag);
            } else if (cells[column] != null) {
                sheet.value(row, column, (String) cells[column]);
            }
        }
    }

    /** A workbook with the heads outputTorque, part and peakTorque, whose further rows are {@code xml} repeated. */
    static byte[] withRows(String start, String xml, int times, String end) throws IOException {
        byte[] plain = of(book -> row(book.newWorksheet("Drives"), 0, "outputTorque", "part", "peakTorque"));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes);
                ZipFile in = ZipFile.builder().setByteArray(plain).get()) {
            out.setLevel(1);
            for (var entry : Collections.list(in.getEntries())) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                String[] halves = new String(in.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8)
                        .split("(?=</sheetData>)");
                write(out, halves[0], 1);
                if (halves.length > 1) {
                    write(out, start, 1);
                    write(out, xml, times);
                    write(out, end + halves[1], 1);
                }
            }
        }
        return bytes.toByteArray();
    }

    /** The workbook with the text of each part changed, as another program would have written it. */
    static byte[] edited(byte[] workbook, UnaryOperator<String> change) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes);
                ZipFile in = ZipFile.builder().setByteArray(workbook).get()) {
            for (var entry : Collections.list(in.getEntries())) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                write(
                        out,
                        change.apply(new String(in.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8)),
                        1);
            }
        }
        return bytes.toByteArray();
    }

    private static void write(OutputStream out, String text, int times) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        for (int i = 0; i < times; i++) {
            out.write(bytes);
        }
    }
}
