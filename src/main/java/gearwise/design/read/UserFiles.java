package gearwise.design.read;

import gearwise.design.read.cells.CsvSheet;
import gearwise.design.read.cells.Sheet;
import gearwise.design.read.cells.Workbook;
import gearwise.design.read.source.BadFile;
import gearwise.design.read.source.Content;
import gearwise.design.read.source.DecodedText;
import gearwise.design.read.source.Node;
import gearwise.design.read.source.Place;
import gearwise.design.read.source.Sniffer;
import gearwise.design.read.table.MarkEvidence;
import gearwise.design.read.tree.Tokens;
import gearwise.design.read.tree.TreeBuilder;
import gearwise.design.read.tree.YamlTokens;
import gearwise.text.Message;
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

    /**
     * A CSV file as one sheet, or the sheets of a workbook.
     *
     * @param name what places in it are called by
     * @throws Refusal if it cannot be read
     */
    public static List<UserSheet> sheets(Path file, String name) {
        DesignSource source = DesignSource.of(file);
        try (Content content = source.open(InputLimits.FILE)) {
            if (!Sniffer.isWorkbook(source, content)) {
                return List.of(new UserSheet(CsvSheet.of(DecodedText.of(name, content), UserFiles::words)));
            }
            try (Workbook workbook = new Workbook(name, content, InputLimits.FILE)) {
                List<UserSheet> sheets = new ArrayList<>();
                for (Sheet sheet : workbook.sheets()) {
                    sheets.add(new UserSheet(sheet));
                }
                return sheets;
            }
        } catch (BadFile bad) {
            throw bad.asRefusal();
        } catch (IOException e) {
            throw BadFile.unopened(source.name(), e).asRefusal();
        }
    }

    /**
     * The one document of a YAML file.
     *
     * @throws Refusal if it cannot be read
     */
    public static UserTree tree(Path file) {
        return using(file, text -> {
            List<Node> documents = new ArrayList<>();
            try (Tokens tokens = new YamlTokens(text.name(), text.open())) {
                new TreeBuilder(text.name(), tokens, LIMITS).forEach(documents::add);
            }
            if (documents.size() != 1) {
                throw BadFile.at(Place.file(text.name()), Message.of("read.tree.one"));
            }
            return new UserTree(documents.get(0), String.valueOf(file.getFileName()));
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
