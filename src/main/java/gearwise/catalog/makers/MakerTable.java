package gearwise.catalog.makers;

import gearwise.design.read.UserFiles;
import gearwise.design.read.UserSheet;
import gearwise.design.read.UserTree;
import gearwise.text.Message;
import gearwise.text.Refusal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * One maker's table, read by its mapping.
 *
 * @param file the table's name, without its folder
 * @param orderCodes whether the parts' names are what the maker takes orders by
 * @param unusedHeads the columns that the mapping does not take
 * @param sources every file that was read
 */
public record MakerTable(
        String maker,
        String file,
        boolean orderCodes,
        ServiceFactorTable serviceFactors,
        List<RatedRow> rows,
        List<String> unusedHeads,
        List<Path> sources) {

    private static final int MOST_CAUSES = 5;

    /** What a result cites for a rating. */
    public String source() {
        return maker + ", " + file;
    }

    /** What a result cites for one of the maker's own service factors. */
    public String serviceFactorSource() {
        return maker + ", " + ServiceFactorTable.FILE;
    }

    /** @throws Refusal where the mapping does not fit the table, or leaves no row */
    static MakerTable read(Path mappingFile, Remarks remarks) {
        Mapping mapping = Mapping.read(mappingFile);
        String name = String.valueOf(mapping.file().getFileName());
        int earlier = remarks.leftOut.size();
        List<RatedRow> rows = new ArrayList<>();
        Set<String> unused = new LinkedHashSet<>();
        for (List<MappedColumns> readings : fitted(mapping, name, remarks)) {
            List<String> heads = new ArrayList<>(readings.get(0).heads.names());
            for (int i = 0; i < readings.size(); i++) {
                readings.get(i)
                        .used()
                        .forEach(column -> heads.remove(column.head().name()));
                addSound(new RowReader(readings.get(i), readings.size() > 1, remarks).read(i == 0), rows, remarks);
            }
            unused.addAll(heads);
        }
        if (rows.isEmpty()) {
            List<Message> causes = new ArrayList<>(List.of(Message.of(
                    mapping.where().isEmpty() ? "mapping.noRows" : "mapping.noRows.where", "file", mappingFile)));
            remarks.leftOut.stream().skip(earlier).limit(MOST_CAUSES).forEach(causes::add);
            throw new Refusal(causes);
        }
        Path factors = mappingFile.resolveSibling(ServiceFactorTable.FILE);
        boolean ownFactors = Files.exists(factors);
        return new MakerTable(
                mapping.maker(),
                name,
                mapping.orderCodes(),
                ownFactors ? ServiceFactorTable.read(factors) : ServiceFactorTable.NONE,
                rows,
                List.copyOf(unused),
                ownFactors ? List.of(mappingFile, mapping.file(), factors) : List.of(mappingFile, mapping.file()));
    }

    /** The mapping's readings for each sheet that has their columns. Any other sheet is named. */
    private static List<List<MappedColumns>> fitted(Mapping mapping, String name, Remarks remarks) {
        List<UserSheet> sheets = UserFiles.sheets(mapping.file(), name);
        UserTree wanted = mapping.sheet();
        List<List<MappedColumns>> fitted = new ArrayList<>();
        Refusal nearest = null;
        for (UserSheet sheet : sheets) {
            TableHeads heads = new TableHeads(sheet);
            if (heads.all().isEmpty() || (wanted != null && !sheet.name().equalsIgnoreCase(wanted.text()))) {
                noteUnread(sheet, Message.of(wanted == null ? "sheet.noHeads" : "sheet.other"), remarks);
                continue;
            }
            try {
                fitted.add(mapping.readings().stream()
                        .map(reading -> new MappedColumns(heads, reading, mapping.where()))
                        .toList());
            } catch (Refusal misfit) {
                nearest = nearest == null
                                || misfit.reasons().size() < nearest.reasons().size()
                        ? misfit
                        : nearest;
                noteUnread(sheet, misfit.reasons().get(0), remarks);
            }
        }
        if (!fitted.isEmpty()) {
            return fitted;
        } else if (nearest != null) {
            throw nearest;
        }
        List<String> names = sheets.stream().map(UserSheet::name).toList();
        throw wanted != null && names.stream().noneMatch(wanted.text()::equalsIgnoreCase)
                ? wanted.refuse(Message.of("mapping.sheet", "text", wanted.text(), "choices", names))
                : noTable(mapping.file());
    }

    static Refusal noTable(Path file) {
        return new Refusal(Message.of("read.problem", "where", file, "message", Message.of("sheet.noHeads")));
    }

    private static void noteUnread(UserSheet sheet, Message cause, Remarks remarks) {
        if (sheet.rows() > 0) {
            remarks.notes.add(Message.of("sheet.unread", "place", sheet.place(), "cause", cause));
        }
    }

    private static void addSound(List<RowFigures> read, List<RatedRow> rows, Remarks remarks) {
        InputSpeeds speeds = new InputSpeeds(read);
        for (RowFigures row : read) {
            try {
                rows.add(RatedRow.of(row, speeds));
            } catch (Refusal untrue) {
                remarks.leaveOut(row.place(), untrue.reasons().get(0));
            }
        }
    }
}
