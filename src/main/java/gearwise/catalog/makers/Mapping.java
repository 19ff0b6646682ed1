package gearwise.catalog.makers;

import gearwise.design.read.UserFiles;
import gearwise.design.read.UserTree;
import gearwise.text.Message;
import gearwise.units.UnitSpellings;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A {@code catalog.yaml}: whose table it is, and where each field stands in it.
 *
 * @param sheet null for every sheet that has the columns
 * @param where the values that a row must have, by column
 * @param readings each reads the whole table; a table with a block of columns for each speed has several
 * @param orderCodes whether the parts' names are what the maker takes orders by
 */
record Mapping(
        String maker,
        Path file,
        @Nullable UserTree sheet,
        Map<String, UserTree> where,
        List<Map<Field, Source>> readings,
        boolean orderCodes) {

    /** What the import writes where it cannot guess. */
    static final String OPEN = "?";

    private static final List<String> KEYS = List.of("maker", "file", "sheet", "where", "orderCodes", "fields");
    private static final List<String> KINDS = List.of("column", "value", "pattern");
    private static final List<String> SOURCE_KEYS =
            Stream.concat(KINDS.stream(), Stream.of("unit", "fillDown")).toList();

    /**
     * Where one field comes from.
     *
     * @param kind {@code column}, {@code value} or {@code pattern}
     * @param unit empty where the mapping gives none
     * @param fillDown whether an empty cell repeats the one above
     */
    record Source(String kind, UserTree text, String unit, boolean fillDown) {}

    static Mapping read(Path file) {
        UserTree root = UserFiles.tree(file);
        Map<String, UserTree> keys = root.entries(KEYS);
        UserTree where = keys.get("where");
        UserTree codes = keys.get("orderCodes");
        List<UserTree> fields = needed(root, keys, "fields").items();
        if (fields.isEmpty()) {
            throw root.refuse(Message.of("mapping.needs", "key", "fields"));
        }
        return new Mapping(
                RowFigures.oneLine(needed(root, keys, "maker").text()),
                beside(file, needed(root, keys, "file")),
                keys.get("sheet"),
                where == null ? Map.of() : where.entries(),
                fields.stream().map(Mapping::reading).toList(),
                codes == null || codes.isYes());
    }

    private static Path beside(Path file, UserTree name) {
        try {
            return file.resolveSibling(name.text());
        } catch (InvalidPathException bad) {
            throw name.refuse(Message.of("mapping.file", "text", name.text()));
        }
    }

    private static UserTree needed(UserTree root, Map<String, UserTree> keys, String key) {
        UserTree value = keys.get(key);
        if (value == null) {
            throw root.refuse(Message.of("mapping.needs", "key", key));
        }
        return value;
    }

    private static Map<Field, Source> reading(UserTree fields) {
        Map<Field, Source> sources = new EnumMap<>(Field.class);
        fields.entries(Field.NAMES).forEach((name, tree) -> {
            Field field = Field.named(name);
            sources.put(field, source(field, tree));
        });
        boolean rated = sources.containsKey(Field.RATED_TORQUE)
                || (sources.containsKey(Field.OUTPUT_TORQUE) && sources.containsKey(Field.GEAR_FACTOR));
        long speeds = Stream.of(Field.RATIO, Field.INPUT_SPEED, Field.OUTPUT_SPEED)
                .filter(sources::containsKey)
                .count();
        if (!sources.containsKey(Field.PART)) {
            throw fields.refuse(Message.of("mapping.needs", "key", "fields.part"));
        } else if (!rated || speeds < 2) {
            throw fields.refuse(Message.of(rated ? "mapping.needs.speeds" : "mapping.needs.rating"));
        }
        return sources;
    }

    private static Source source(Field field, UserTree tree) {
        if (tree.isText()) {
            return new Source("column", tree, "", false);
        }
        Map<String, UserTree> keys = tree.entries(SOURCE_KEYS);
        List<String> allowed = field == Field.PART ? List.of("column", "pattern") : List.of("column", "value");
        List<Map.Entry<String, UserTree>> kinds = keys.entrySet().stream()
                .filter(entry -> KINDS.contains(entry.getKey()))
                .toList();
        if (kinds.size() != 1 || !allowed.contains(kinds.get(0).getKey())) {
            throw tree.refuse(Message.of("mapping.kind", "field", field.id(), "choices", allowed));
        }
        UserTree unit = keys.get("unit");
        if (unit != null && !UnitSpellings.fits(unit.text(), field.unit())) {
            String wording = unit.text().equals(OPEN) ? "mapping.unit.open" : "mapping.unit";
            throw unit.refuse(Message.of(wording, "field", field.id(), "text", unit.text()));
        }
        UserTree fillDown = keys.get("fillDown");
        return new Source(
                kinds.get(0).getKey(),
                kinds.get(0).getValue(),
                unit == null ? "" : unit.text(),
                fillDown != null && fillDown.isYes());
    }
}
