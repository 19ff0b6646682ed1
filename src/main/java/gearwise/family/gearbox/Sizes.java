package gearwise.family.gearbox;

import gearwise.catalog.Catalog;
import gearwise.catalog.Cells;
import gearwise.catalog.Row;
import gearwise.catalog.Table;
import gearwise.design.Stage;
import gearwise.family.PartNames;
import gearwise.formulas.OutputBearing;
import gearwise.text.Message;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The catalogue's sizes, each with its motor frames and oil quantities. */
final class Sizes {
    private final List<GearboxSize> all;
    private final Map<String, GearboxSize> byName = new HashMap<>();
    private final Map<String, GearboxSize> byFoldedName = new HashMap<>();

    Sizes(Catalog catalog) {
        Map<String, Map<Integer, Flange>> frames = byPart(
                catalog.table(GearboxFamily.MAKER, "motor-frames"), "frame", row -> row.choice("flange", Flange.class));
        Map<String, Map<Integer, Double>> oil = byPart(
                catalog.table(GearboxFamily.MAKER, "oil-quantities"),
                "arrangement",
                row -> row.positive("oilQuantity"));
        all = catalog.table(GearboxFamily.MAKER, "sizes").map(row -> {
            String name = row.text("part");
            GearboxSize size = size(row, frames.getOrDefault(name, Map.of()), oil.getOrDefault(name, Map.of()));
            GearboxSize earlier = byFoldedName.putIfAbsent(PartNames.fold(name), size);
            if (earlier != null) {
                throw row.refuse("part", Message.of("gearbox.cell.twice", "text", name, "part", earlier.name()));
            }
            byName.put(name, size);
            return size;
        });
    }

    List<GearboxSize> all() {
        return all;
    }

    @Nullable
    GearboxSize folded(String name) {
        return byFoldedName.get(name);
    }

    /** The stage's size, or null where it names none. */
    @Nullable
    GearboxSize of(Stage stage) {
        String part = stage.part();
        return part == null ? null : Objects.requireNonNull(byName.get(part), part);
    }

    private static GearboxSize size(Row row, Map<Integer, Flange> frames, Map<Integer, Double> oil) {
        double greatestRatio = row.positive("greatestRatio");
        if (row.positive("leastRatio") < 1 || row.positive("leastRatio") > greatestRatio) {
            throw row.refuse(
                    "leastRatio",
                    Message.of("gearbox.cell.ratios", "text", row.text("leastRatio"), "most", greatestRatio));
        }
        return new GearboxSize(
                row.text("part"),
                row.positive("centreDistance"),
                row.positive("leastRatio"),
                greatestRatio,
                Cells.positiveOrNull(row, "slowestSpeed"),
                Cells.positiveOrNull(row, "fastestSpeed"),
                row.positive("torque"),
                bearing(row),
                Collections.unmodifiableMap(frames),
                Collections.unmodifiableMap(oil),
                construction(row));
    }

    private static @Nullable OutputBearing bearing(Row row) {
        if (Stream.of("X", "Y", "Z", "greatestRadialLoad")
                .allMatch(column -> row.textOrEmpty(column).isEmpty())) {
            return null;
        }
        return new OutputBearing(
                row.positive("X"), row.positive("Y"), row.positive("Z"), row.positive("greatestRadialLoad"));
    }

    private static GearboxSize.Construction construction(Row row) {
        return new GearboxSize.Construction(
                Cells.word(row, "build", List.of("one-stage", "two-stage", "combined")),
                row.textOrEmpty("firstStage").isEmpty()
                        ? List.of()
                        : List.of(row.positive("firstStage"), row.positive("secondStage")),
                Cells.positiveOrNull(row, "weight"),
                Cells.word(row, "lubricant", List.of("oil", "grease")),
                Cells.positiveOrNull(row, "greaseQuantity"),
                Cells.word(row, "casing", List.of("silumin", "cast-iron", "nodular-iron")),
                Cells.word(row, "coupling", List.of("slip-on", "curved-tooth", "jaw")),
                Cells.word(row, "inputBearing", List.of("deep-groove", "angular-contact")),
                Cells.word(row, "positions", List.of("all", "restricted")));
    }

    private static <T> Map<String, Map<Integer, T>> byPart(Table table, String column, Function<Row, T> value) {
        Map<String, Map<Integer, T>> byPart = new HashMap<>();
        for (Row row : table.rows()) {
            if (byPart.computeIfAbsent(row.text("part"), part -> new TreeMap<>())
                            .put(row.count(column), value.apply(row))
                    != null) {
                throw row.refuse(
                        column, Message.of("gearbox.cell.twice", "text", row.text(column), "part", row.text("part")));
            }
        }
        return byPart;
    }
}
