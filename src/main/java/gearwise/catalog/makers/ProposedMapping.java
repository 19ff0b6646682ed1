package gearwise.catalog.makers;

import gearwise.catalog.makers.MappingGuess.Entry;
import gearwise.design.read.UserFiles;
import gearwise.design.read.UserSheet;
import gearwise.text.Texts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@code catalog.yaml} that is proposed for a maker's table. */
public final class ProposedMapping {
    private static final Pattern NO_MAKER = Pattern.compile("(?i)ratings?|tables?|catalog(ue)?s?|data|downloads?|export"
            + "|sheet|gear\\w*|reducers?|worm|parts|list|inch|metric|tabelle|katalog|daten|getriebe\\w*|.|\\d.*");
    private static final Pattern PLAIN = Pattern.compile("(?!(?i:null)$)\\p{L}[\\p{L}\\d·._-]*+( [\\p{L}\\d·._-]++)*+");

    private final MappingGuess guess;
    private final List<Map<Field, Entry>> readings;
    private final boolean severalSheets;
    private final String maker;

    /**
     * Guesses from the sheet with the most heads that it knows.
     *
     * @param maker null to take it from the table, or from its file's or its folder's name
     * @throws gearwise.text.Refusal if the file cannot be read, or holds no table
     */
    public ProposedMapping(Path table, @Nullable String maker) {
        List<UserSheet> sheets = UserFiles.sheets(table, table.toString());
        guess = sheets.stream()
                .map(TableHeads::new)
                .filter(heads -> !heads.all().isEmpty())
                .map(MappingGuess::new)
                .max(Comparator.comparingInt(MappingGuess::score))
                .orElseThrow(() -> MakerTable.noTable(table));
        readings = guess.readings();
        severalSheets = sheets.size() > 1;
        String named = maker != null ? maker : guess.names().maker();
        this.maker = named != null ? RowFigures.oneLine(named) : makerByName(table.toAbsolutePath());
    }

    /** The table that a mapping is for. */
    public static Path tableOf(Path mapping) {
        return Mapping.read(mapping).file();
    }

    public String maker() {
        return maker;
    }

    /** The mapping's text, for a table at this path from the mapping's folder. */
    public String text(String file, Texts texts) {
        List<String> lines = new ArrayList<>(List.of("# " + texts.of("mapping.comment")));
        lines.add("maker: " + quoted(maker));
        lines.add("file: " + quoted(file));
        // Another sheet may be for another speed.
        if (severalSheets && has(Field.INPUT_SPEED, "value")) {
            lines.add("sheet: " + quoted(guess.heads().sheet().name()));
        }
        if (has(Field.PART, "pattern")) {
            lines.add("orderCodes: no  # " + texts.of("mapping.comment.codes"));
        }
        lines.add("fields:");
        for (Map<Field, Entry> reading : readings) {
            String lead = readings.size() > 1 ? "  - " : "  ";
            for (Map.Entry<Field, Entry> field : reading.entrySet()) {
                lines.add(lead + field.getKey().id() + ": " + source(field.getValue(), texts));
                lead = " ".repeat(lead.length());
            }
        }
        return String.join("\n", lines) + "\n";
    }

    private boolean has(Field field, String kind) {
        Entry entry = readings.get(0).get(field);
        return entry != null && entry.kind().equals(kind);
    }

    private static String source(Entry entry, Texts texts) {
        boolean open = entry.text().equals(Mapping.OPEN) || entry.unit().equals(Mapping.OPEN);
        String comment = open ? "mapping.comment.open" : entry.unitGuessed() ? "mapping.comment.unit" : null;
        return "{" + entry.kind() + ": " + quoted(entry.text())
                + (entry.unit().isEmpty() ? "" : ", unit: " + quoted(entry.unit()))
                + (entry.fillDown() ? ", fillDown: yes" : "") + "}"
                + (comment == null ? "" : "  # " + texts.of(comment));
    }

    /** Whatever is no letter, digit or plain sign is escaped, so that a head can steer neither YAML nor a terminal. */
    private static String quoted(String text) {
        if (PLAIN.matcher(text).matches() || text.matches("\\d+ rpm")) {
            return text;
        }
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().forEach(code -> {
            int type = Character.getType(code);
            if (code == '"' || code == '\\') {
                quoted.append('\\').appendCodePoint(code);
            } else if (type == Character.CONTROL || type == Character.FORMAT || !Character.isDefined(code)) {
                quoted.append(String.format(Locale.ROOT, "\\U%08x", code));
            } else {
                quoted.appendCodePoint(code);
            }
        });
        return quoted.append('"').toString();
    }

    /** A word of the file's or the folder's name, best one that the title has too; else the title's first. */
    private String makerByName(Path table) {
        String stem = String.valueOf(table.getFileName()).replaceFirst("\\.[^.]*$", "");
        Path folder = table.getParent();
        List<String> inFile = words(stem);
        List<String> inFolder = words(folder == null ? "" : String.valueOf(folder.getFileName()));
        List<String> inTitles = words(String.join(" ", guess.heads().titles()));
        String word = inTitles.stream()
                .filter(each ->
                        Stream.concat(inFile.stream(), inFolder.stream()).anyMatch(each::equalsIgnoreCase))
                .findFirst()
                .or(() -> Stream.of(inFile, inTitles, inFolder)
                        .flatMap(List::stream)
                        .findFirst())
                .orElse(stem.isEmpty() ? Mapping.OPEN : stem);
        return word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
    }

    private static List<String> words(String text) {
        return Stream.of(text.split("[^\\p{L}\\p{N}]+"))
                .filter(word -> !word.isEmpty() && !NO_MAKER.matcher(word).matches())
                .toList();
    }
}
