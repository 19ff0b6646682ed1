package gearwise.catalog;

import gearwise.catalog.makers.MakerTables;
import gearwise.text.Resources;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.dataformat.csv.CsvFactory;

/** The makers' tables, read on first use, with the rows that an office adds to them. */
public final class Catalog {
    private static final CsvFactory CSV = new CsvFactory();
    private static final Pattern UNIT = Pattern.compile("\\s*\\[(?!en]|de])[^]]*]$");

    private final Map<String, List<Row>> added;
    private final MakerTables makerTables;
    private final String digest;
    private final Lazy<Standards> standards = new Lazy<>(() -> new Standards(this));
    private final Map<String, Map<String, List<Correction>>> correctionsByMaker = new ConcurrentHashMap<>();

    /** @param added an office's rows by table, such as {@code framo-morat/sets} */
    public Catalog(Map<String, List<Row>> added, String digest) {
        this(added, MakerTables.NONE, digest);
    }

    public Catalog(Map<String, List<Row>> added, MakerTables makerTables, String digest) {
        this.added = Map.copyOf(added);
        this.makerTables = makerTables;
        this.digest = digest;
    }

    public static Catalog builtIn() {
        return new Catalog(Map.of(), Resources.text("gearwise/built/catalog.sha256"));
    }

    public String digest() {
        return digest;
    }

    public Standards standards() {
        return standards.get();
    }

    /** The office's tables of other makers. */
    public MakerTables makerTables() {
        return makerTables;
    }

    public boolean hasAdditions() {
        return !added.isEmpty();
    }

    /** The table in {@code catalog/MAKER/NAME.csv}. Each call reads it anew, so keep what you build from it. */
    public Table table(String maker, String name) {
        String path = maker + "/" + name;
        List<List<String>> lines = lines(path);
        Map<String, Integer> columns = columns(lines.get(0));
        List<Row> rows = new ArrayList<>();
        for (int i = 1; i < lines.size(); i++) {
            rows.add(new Row("catalog/" + path + ".csv", i + 1, columns, lines.get(i), true));
        }
        rows.addAll(added.getOrDefault(path, List.of()));
        return new Table(rows);
    }

    public List<Correction> corrections(String maker) {
        return correctionsByPart(maker).values().stream().flatMap(List::stream).toList();
    }

    /** The corrections and remarks on one part, or on one factor table. */
    public List<Correction> corrections(String maker, String part) {
        return correctionsByPart(maker).getOrDefault(part, List.of());
    }

    /** The cells of a built-in table such as {@code framo-morat/sets}, heads first. */
    public static List<List<String>> lines(String path) {
        List<List<String>> lines = new ArrayList<>();
        try (JsonParser parser =
                CSV.createParser(ObjectReadContext.empty(), Resources.text("gearwise/catalog/" + path + ".csv"))) {
            List<String> cells = new ArrayList<>();
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token == JsonToken.VALUE_STRING) {
                    cells.add(parser.getString());
                } else if (token == JsonToken.END_ARRAY && !cells.isEmpty()) {
                    lines.add(cells);
                    cells = new ArrayList<>();
                }
            }
        }
        return lines;
    }

    /** Each column's index by its head without the unit. */
    public static Map<String, Integer> columns(List<String> heads) {
        Map<String, Integer> columns = new HashMap<>();
        for (int i = 0; i < heads.size(); i++) {
            columns.put(UNIT.matcher(heads.get(i)).replaceFirst(""), i);
        }
        return columns;
    }

    private Map<String, List<Correction>> correctionsByPart(String maker) {
        if (maker.equals(MakerTables.MAKER)) {
            return Map.of();
        }
        return correctionsByMaker.computeIfAbsent(
                maker,
                name -> table(name, "corrections").map(row -> Correction.of(name, row)).stream()
                        .collect(Collectors.groupingBy(Correction::part, LinkedHashMap::new, Collectors.toList())));
    }

    /** Whether one of the maker's remarks records the breach. */
    public boolean excuses(String maker, Breach breach) {
        return corrections(maker, breach.part()).stream().anyMatch(remark -> remark.excuses(breach));
    }
}
