package gearwise.advisor.office;

import gearwise.catalog.Catalog;
import gearwise.design.read.UserFiles;
import gearwise.design.read.UserTable;
import gearwise.text.Message;
import gearwise.text.Refusal;
import gearwise.text.Spelling;
import gearwise.units.Numbers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;

/** One table of an office's catalogue, checked against the built-in table that it extends. */
final class OwnTable {
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");

    private final Path file;
    private final List<List<String>> builtIn;
    private final List<String> heads;
    private final UserTable table;
    private final List<Message> faults = new ArrayList<>();

    private OwnTable(Path file, String extended) {
        this.file = file;
        this.builtIn = Catalog.lines(extended);
        this.heads = builtIn.get(0);
        this.table = UserFiles.table(file);
    }

    /**
     * The file's rows as the built-in table would spell them: its order of columns, and decimal points.
     *
     * @param extended the built-in table, such as {@code framo-morat/sets}
     */
    static Map<Integer, List<String>> cellsByLine(Path file, String extended) {
        return new OwnTable(file, extended).read();
    }

    private Map<Integer, List<String>> read() {
        List<UserTable.Line> lines = table.lines();
        if (lines.isEmpty()) {
            throw new Refusal(fault(1, Message.of("own.noHeads", "heads", heads)));
        }
        int[] columns = columns(lines.get(0));
        refuseOnFaults();
        boolean[] numeric = new boolean[heads.size()];
        for (int column = 0; column < numeric.length; column++) {
            numeric[column] = isNumeric(column);
        }
        Map<Integer, List<String>> rows = new LinkedHashMap<>();
        for (UserTable.Line line : lines.subList(1, lines.size())) {
            rows.put(line.number(), cells(line, columns, numeric));
        }
        refuseOnFaults();
        return rows;
    }

    /** For each of the file's columns, its index in the built-in table; -1 under an empty head. */
    private int[] columns(UserTable.Line line) {
        List<String> known = heads.stream().map(OwnTable::fold).toList();
        int[] columns = new int[line.cells().size()];
        Set<String> missing = new LinkedHashSet<>(heads);
        for (int i = 0; i < columns.length; i++) {
            String head = line.cells().get(i);
            columns[i] = known.indexOf(fold(head));
            if (columns[i] >= 0 && !missing.remove(heads.get(columns[i]))) {
                faults.add(fault(line.number(), Message.of("own.headTwice", "head", head)));
            } else if (columns[i] < 0 && !head.isEmpty()) {
                Optional<String> inOtherUnit = heads.stream()
                        .filter(own -> name(own).equals(name(head)))
                        .findFirst();
                String meant =
                        inOtherUnit.or(() -> Spelling.nearest(head, heads)).orElseThrow();
                missing.remove(meant);
                faults.add(fault(
                        line.number(),
                        Message.of(
                                inOtherUnit.isPresent() ? "own.headUnit" : "own.headUnknown",
                                "head",
                                head,
                                "nearest",
                                meant)));
            }
        }
        // An empty cell says "unknown" or "none" on purpose; a column that was forgotten does not.
        if (!missing.isEmpty()) {
            faults.add(fault(line.number(), Message.of("own.headsMissing", "heads", missing)));
        }
        return columns;
    }

    private List<String> cells(UserTable.Line line, int[] columns, boolean[] numeric) {
        List<String> cells = new ArrayList<>(Collections.nCopies(heads.size(), ""));
        for (int i = 0; i < line.cells().size(); i++) {
            String cell = line.cells().get(i);
            if (cell.isEmpty()) {
                continue;
            }
            if (i >= columns.length || columns[i] < 0) {
                faults.add(fault(line.number(), Message.of("own.noHead", "text", cell)));
            } else {
                cells.set(columns[i], numeric[columns[i]] ? number(cell, line, heads.get(columns[i])) : cell);
            }
        }
        return cells;
    }

    private String number(String cell, UserTable.Line line, String head) {
        OptionalDouble number = table.number(cell);
        if (number.isEmpty()) {
            faults.add(Message.of(
                    "catalog.cell",
                    "place",
                    file + ":" + line.number(),
                    "column",
                    head,
                    "cause",
                    Message.of("catalog.cell.notNumber", "text", cell)));
            return cell;
        }
        return Numbers.plain(number.getAsDouble());
    }

    /** Whether the built-in column holds figures alone. A correction's figures are quotations, and so are text. */
    private boolean isNumeric(int column) {
        List<String> cells = builtIn.stream()
                .skip(1)
                .filter(row -> column < row.size())
                .map(row -> row.get(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
        return !List.of("part", "printed", "taken").contains(heads.get(column))
                && (!cells.isEmpty() || builtIn.size() == 1)
                && cells.stream().allMatch(cell -> NUMBER.matcher(cell).matches());
    }

    private void refuseOnFaults() {
        if (!faults.isEmpty()) {
            throw new Refusal(faults);
        }
    }

    private Message fault(int line, Message cause) {
        return Message.of("own.at", "place", file + ":" + line, "cause", cause);
    }

    /** A head's name in any case, with its unit as it is: mN is not MN. Windows-1252 has no prime for minutes. */
    private static String fold(String head) {
        int bracket = head.indexOf('[');
        return name(head)
                + (bracket < 0
                        ? ""
                        : head.substring(bracket)
                                .replace(" ", "")
                                .replace('\'', '′')
                                .replace('?', '′'));
    }

    private static String name(String head) {
        return head.replaceFirst("(?s)\\[.*", "").replace(" ", "").toLowerCase(Locale.ROOT);
    }
}
