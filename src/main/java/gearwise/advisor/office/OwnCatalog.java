package gearwise.advisor.office;

import gearwise.advisor.Advisor;
import gearwise.advisor.rules.RuleBook;
import gearwise.catalog.Audit;
import gearwise.catalog.Catalog;
import gearwise.catalog.Digests;
import gearwise.catalog.Row;
import gearwise.catalog.makers.MakerTable;
import gearwise.catalog.makers.MakerTables;
import gearwise.family.Family;
import gearwise.family.Part;
import gearwise.family.PartNames;
import gearwise.text.Message;
import gearwise.text.Refusal;
import gearwise.text.Spelling;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Loads an office's catalogue: rows for the built-in tables from {@code DIR/MAKER/TABLE.csv}, which are audited as the
 * built-in ones are, and other makers' tables by their {@code catalog.yaml}.
 */
public final class OwnCatalog {
    private static final String CORRECTIONS = "corrections";
    private static final String PART = "part";
    private static final Pattern TABLE_FILE = Pattern.compile("(?i).*\\.(csv|tsv|xlsx?|ods)");

    private final Path folder;
    private final Catalog builtIn = Catalog.builtIn();
    private final List<Family> builtInFamilies = familiesOf(builtIn);
    private final Map<String, List<Row>> added = new TreeMap<>();
    private final List<String> digested = new ArrayList<>(List.of(builtIn.digest()));
    private final List<Path> mappings = new ArrayList<>();
    private final List<Message> faults = new ArrayList<>();

    private OwnCatalog(Path folder) {
        this.folder = folder;
    }

    /** Throws a {@link Refusal} with every fault found, each by file and line. */
    public static Catalog load(Path folder) {
        return new OwnCatalog(folder).load();
    }

    public static Catalog ofTable(Path mapping) {
        OwnCatalog own = new OwnCatalog(mapping.resolveSibling(""));
        own.mappings.add(mapping);
        MakerTables makers = own.makerTables();
        return new Catalog(Map.of(), makers, Digests.of(own.digested));
    }

    private Catalog load() {
        Map<String, Path> files = tableFiles();
        files.forEach((table, file) -> collecting(() -> read(table, file)));
        refuseOnFaults();
        if (files.isEmpty() && mappings.isEmpty()) {
            throw new Refusal(Message.of("own.noTables", "folder", folder, "choices", extendable()));
        }
        refuseBuiltInParts();
        MakerTables makers = makerTables();
        Catalog catalog = new Catalog(added, makers, Digests.of(digested));
        List<Family> families = familiesOf(catalog).stream()
                .filter(family -> added.keySet().stream().anyMatch(table -> table.startsWith(family.maker() + "/")))
                .toList();
        families.forEach(family -> collecting(() -> checkNames(family)));
        refuseOnFaults();
        refuseRowsOfNoPart(families);
        families.forEach(family -> audit(family, catalog));
        refuseOnFaults();
        return catalog;
    }

    private static List<Family> familiesOf(Catalog catalog) {
        return new Advisor(catalog, RuleBook.builtIn()).families();
    }

    private void audit(Family family, Catalog catalog) {
        Audit audit = new Audit();
        family.audit(audit);
        audit.breaches().stream()
                .filter(breach -> !catalog.excuses(family.maker(), breach))
                .forEach(breach -> faults.add(Message.of(
                        "own.breach",
                        "place",
                        placeOf(breach.part()),
                        "breach",
                        breach.message(),
                        "id",
                        breach.relation())));
    }

    /** Every table in the folder, by the built-in table that it extends. A table that extends none is a fault. */
    private Map<String, Path> tableFiles() {
        if (!Files.isDirectory(folder)) {
            throw new Refusal(Message.of("own.noFolder", "folder", folder));
        }
        List<String> extendable = extendable();
        Map<String, Path> files = new TreeMap<>();
        try (Stream<Path> walk = Files.walk(folder, 3, FileVisitOption.FOLLOW_LINKS)) {
            List<Path> all = walk.filter(Files::isRegularFile).sorted().toList();
            all.stream().filter(file -> file.endsWith(MakerTables.MAPPING_FILE)).forEach(mappings::add);
            for (Path file : all) {
                String name = folder.relativize(file).toString().replace('\\', '/');
                if (extendable.contains(name)) {
                    files.put(name.substring(0, name.lastIndexOf('.')), file);
                } else if (TABLE_FILE.matcher(name).matches()
                        && !name.matches("(.*/)?(\\.|~\\$).*")
                        && !isLeftToAMapping(file, name)) {
                    faults.add(Message.of(
                            "own.notExtendable",
                            "file",
                            file,
                            "nearest",
                            Spelling.nearest(name, extendable).orElse(""),
                            "choices",
                            extendable));
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw new Refusal(Message.of("own.noFolder", "folder", folder));
        }
        return files;
    }

    /** Under a mapping, only the table that it names counts; a built-in maker's folder is always held to its tables. */
    private boolean isLeftToAMapping(Path file, String name) {
        return mappings.stream()
                .anyMatch(mapping -> mapping.resolveSibling(file.getFileName()).equals(file)
                        || (file.startsWith(mapping.resolveSibling(""))
                                && builtInFamilies.stream()
                                        .noneMatch(family -> name.startsWith(family.maker() + "/"))));
    }

    private MakerTables makerTables() {
        if (mappings.isEmpty()) {
            return MakerTables.NONE;
        }
        List<Family> others = added.isEmpty() ? builtInFamilies : familiesOf(new Catalog(added, ""));
        MakerTables makers = MakerTables.read(
                mappings,
                PartNames::fold,
                name -> others.stream().anyMatch(family -> family.find(name).isPresent()));
        for (MakerTable table : makers.tables()) {
            for (Path source : table.sources()) {
                try {
                    digested.add(Digests.of(source));
                } catch (IOException e) {
                    throw new Refusal(Message.of("own.noFolder", "folder", folder));
                }
            }
        }
        return makers;
    }

    private List<String> extendable() {
        return builtInFamilies.stream()
                .filter(family -> !family.partTables().isEmpty())
                .flatMap(family -> Stream.concat(family.partTables().stream(), Stream.of(CORRECTIONS))
                        .map(table -> family.maker() + "/" + table + ".csv"))
                .distinct()
                .toList();
    }

    private void read(String table, Path file) {
        Map<String, Integer> columns = Catalog.columns(Catalog.lines(table).get(0));
        List<Row> rows = new ArrayList<>();
        digested.add(table);
        OwnTable.cellsByLine(file, table).forEach((line, cells) -> {
            rows.add(new Row(file.toString(), line, columns, cells, false));
            digested.addAll(cells);
        });
        added.put(table, rows);
    }

    private void refuseBuiltInParts() {
        // Fittings, such as a shrink disc, have rows but are no part that a design names.
        Set<String> taken = added.keySet().stream()
                .flatMap(
                        table -> builtIn
                                .table(table.substring(0, table.indexOf('/')), table.substring(table.indexOf('/') + 1))
                                .rows()
                                .stream())
                .map(row -> PartNames.fold(row.textOrEmpty(PART)))
                .collect(Collectors.toSet());
        // A built-in table that has only its heads is for figures which the maker's text lacks.
        Set<Row> supplements = added.entrySet().stream()
                .filter(table -> Catalog.lines(table.getKey()).size() == 1)
                .flatMap(table -> table.getValue().stream())
                .collect(Collectors.toSet());
        for (Row row : rowsNamingAPart()) {
            if (supplements.contains(row)) {
                continue;
            }
            String name = row.text(PART);
            if (taken.contains(PartNames.fold(name))
                    || builtInFamilies.stream()
                            .anyMatch(family -> family.find(name).isPresent())) {
                faults.addAll(row.refuse(PART, Message.of("own.builtIn", "part", name))
                        .reasons());
            }
        }
        refuseOnFaults();
    }

    /** Builds the family's parts, which reads every cell, and makes sure that one name means one part. */
    private void checkNames(Family family) {
        Set<String> seen = new HashSet<>();
        for (Part part : family.parts()) {
            if (!seen.add(PartNames.fold(part.name()))) {
                faults.add(Message.of(
                        "own.at",
                        "place",
                        placeOf(part.name()),
                        "cause",
                        Message.of("own.twice", "part", part.name())));
            }
        }
    }

    /** A mistyped name would leave a row, such as a remark, silently unused. */
    private void refuseRowsOfNoPart(List<Family> families) {
        List<String> names = families.stream()
                .flatMap(family -> family.parts().stream())
                .map(Part::name)
                .toList();
        Set<String> known = Set.copyOf(names);
        for (Row row : rowsNamingAPart()) {
            String name = row.text(PART);
            if (!known.contains(name)) {
                faults.addAll(row.refuse(
                                PART,
                                Message.of(
                                        "lookup.part",
                                        "text",
                                        name,
                                        "nearest",
                                        Spelling.nearest(name, names).orElse("")))
                        .reasons());
            }
        }
    }

    private List<Row> rowsNamingAPart() {
        return added.values().stream()
                .flatMap(List::stream)
                .filter(row -> !row.textOrEmpty(PART).isEmpty())
                .toList();
    }

    /** The rows that name a part; else, for a table whose names are made from several cells, the folder. */
    private String placeOf(String part) {
        String places = rowsNamingAPart().stream()
                .filter(row -> row.text(PART).equals(part))
                .map(Row::place)
                .collect(Collectors.joining(", "));
        return places.isEmpty() ? folder.toString() : places;
    }

    private void collecting(Runnable step) {
        try {
            step.run();
        } catch (Refusal refusal) {
            faults.addAll(refusal.reasons());
        }
    }

    private void refuseOnFaults() {
        if (!faults.isEmpty()) {
            throw new Refusal(faults);
        }
    }
}
