package gearwise.design.read;

import gearwise.units.QuantityParser;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads a user's other files, such as house rules and catalogue tables, with the same care as design files. */
public final class UserFiles {
    /** These files are held in memory whole. */
    private static final InputLimits LIMITS = InputLimits.HTTP;

    private UserFiles() {}

    @FunctionalInterface
    private interface Use<T> {
        T apply(DecodedText text) throws IOException;
    }

    /**
     * The file's text, whatever its encoding, without a byte-order mark.
     *
     * @throws Refusal if it cannot be read
     */
    public static String text(Path file) {
        return using(file, text -> {
            StringWriter whole = new StringWriter();
            try (Reader reader = text.open()) {
                reader.transferTo(whole);
            }
            return whole.toString();
        });
    }

    /**
     * The file's rows, whatever its encoding and separator.
     *
     * @throws Refusal if it cannot be read
     */
    public static UserTable table(Path file) {
        return using(file, text -> {
            Sheet sheet = CsvSheet.of(text, UserFiles::words);
            List<UserTable.Line> lines = new ArrayList<>();
            MarkEvidence evidence = new MarkEvidence();
            try (Sheet.Rows rows = sheet.open()) {
                for (Sheet.Row row = rows.next(); row != null; row = rows.next()) {
                    List<String> cells =
                            row.cells().stream().map(Sheet.Cell::text).toList();
                    cells.stream().filter(QuantityParser::isBare).forEach(evidence::add);
                    lines.add(new UserTable.Line(row.line(), cells));
                }
            }
            return new UserTable(List.copyOf(lines), evidence.mark(sheet.customaryMark()));
        });
    }

    /** Under the right separator, the head row falls into the most cells that start with a letter. */
    private static int words(Sheet.Row row) {
        return (int) row.cells().stream()
                .filter(cell ->
                        !cell.isEmpty() && Character.isLetter(cell.text().charAt(0)))
                .count();
    }

    private static <T> T using(Path file, Use<T> use) {
        DesignSource source = DesignSource.of(file);
        try (Content content = source.open(LIMITS)) {
            return use.apply(DecodedText.of(source.name(), content));
        } catch (BadFile bad) {
            throw bad.asRefusal();
        } catch (IOException e) {
            throw BadFile.unopened(source.name(), e).asRefusal();
        }
    }
}
