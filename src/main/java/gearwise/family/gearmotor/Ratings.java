package gearwise.family.gearmotor;

import gearwise.catalog.Catalog;
import gearwise.catalog.Cells;
import gearwise.catalog.Curve;
import gearwise.catalog.Row;
import gearwise.catalog.Table;
import gearwise.design.Settings;
import gearwise.design.Stage;
import gearwise.family.PartNames;
import gearwise.text.Message;
import gearwise.units.Numbers;
import gearwise.units.Rounding;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The catalogue's ratings, with the size and the motors that belong to them. */
final class Ratings {
    private static final Pattern SIZE_NAME = Pattern.compile("NMS([1-9]\\d{0,3})[A-Z]{0,4}");
    private static final int MINUTES_A_DEGREE = 60;
    private static final int RIGHT_ANGLE = 90;

    private final List<Rating> all;
    private final Map<String, Rating> byName = new HashMap<>();
    private final Map<String, Size> sizes = new LinkedHashMap<>();
    private final Map<String, Double> powerByType = new LinkedHashMap<>();
    private final Map<String, Double> leastPowers = new HashMap<>();
    private final Map<String, Row> shafts;
    private final double[] powers;

    Ratings(Catalog catalog) {
        Map<String, Row> sizeRows =
                catalog.table(GearmotorFamily.MAKER, "sizes").by("size");
        Map<String, Map<Bearings, Curve>> radialLoads =
                radialLoads(catalog.table(GearmotorFamily.MAKER, "radial-loads"));
        Table table = catalog.table(GearmotorFamily.MAKER, "ratings");
        all = new Table(List.copyOf(table.by("part").values())).map(row -> {
            String size = sizeName(row);
            return rating(
                    row,
                    sizes.computeIfAbsent(
                            size, name -> size(name, sizeRows.get(name), radialLoads.getOrDefault(name, Map.of()))));
        });
        all.forEach(rating -> byName.put(rating.part(), rating));
        all.forEach(rating -> leastPowers.merge(rating.listedSize().name(), rating.listedPower(), Math::min));
        shafts = catalog.table(GearmotorFamily.MAKER, "output-shafts").by("size");
        // The type key writes the aluminium size 110A as plain 110.
        all.forEach(rating -> byName.putIfAbsent(rating.part().replace("NMS110A-", "NMS110-"), rating));
        catalog.table(GearmotorFamily.MAKER, "motor-types")
                .by("motorType")
                .forEach((type, row) -> powerByType.put(PartNames.fold(type), row.positive("motorPower")));
        powers = table.rows().stream()
                .filter(Row::builtIn)
                .mapToDouble(row -> row.number("motorPower"))
                .distinct()
                .sorted()
                .toArray();
    }

    List<Rating> all() {
        return all;
    }

    Collection<Size> sizes() {
        return sizes.values();
    }

    @Nullable
    Rating named(String name) {
        return byName.get(name);
    }

    /** The rating of a stage that is fit for a review. */
    Rating of(Stage stage) {
        String part = stage.part();
        return part == null ? Rating.own(stage.settings()) : Objects.requireNonNull(byName.get(part), part);
    }

    /** The power in kW that a stage states, by itself or through its motor type; else null. */
    @Nullable
    Double statedPower(Settings stated) {
        Double power = stated.find(GearmotorKeys.MOTOR_POWER);
        return power != null ? power : typePower(stated);
    }

    /** The power in kW of a stage's motor type, or null where it has none or the catalogue does not say. */
    @Nullable
    Double typePower(Settings stated) {
        String type = stated.find(GearmotorKeys.MOTOR_TYPE);
        return type == null ? null : powerByType.get(PartNames.fold(type));
    }

    /** The motor type of a power, or null where the catalogue names none. */
    @Nullable
    String typeOf(double power) {
        for (Map.Entry<String, Double> type : powerByType.entrySet()) {
            if (type.getValue() == power) {
                return type.getKey();
            }
        }
        return null;
    }

    /** The listed powers in kW below a rating's own that its size takes, ascending. */
    double[] smallerPowers(Rating rating) {
        double least = leastPower(rating.listedSize());
        return Arrays.stream(powers)
                .filter(power -> power >= least && power < rating.listedPower())
                .toArray();
    }

    /** The smallest motor that the table lists on a size, in kW. */
    double leastPower(Size size) {
        return Objects.requireNonNull(leastPowers.get(size.name()));
    }

    /** The output shaft's diameter in mm, where the catalogue gives it. */
    @Nullable
    Double shaftDiameter(Size size) {
        Row row = shafts.get(size.name());
        return row == null ? null : row.positive("diameter");
    }

    private static String sizeName(Row row) {
        String part = row.text("part");
        String ending = "-" + Numbers.plain(row.positive("ratio"));
        String size = part.endsWith(ending) ? part.substring(0, part.length() - ending.length()) : "";
        if (!SIZE_NAME.matcher(size).matches()) {
            throw row.refuse("part", Message.of("gearmotor.cell.name", "text", part, "example", "NMS40" + ending));
        }
        return size;
    }

    private static Size size(String name, @Nullable Row row, Map<Bearings, Curve> radialLoads) {
        double centreDistance = Double.parseDouble(SIZE_NAME.matcher(name).replaceFirst("$1"));
        if (row == null) {
            return new Size(name, centreDistance, "", null, Positions.AS_ORDERED, "", radialLoads);
        }
        return new Size(
                name,
                centreDistance,
                Cells.word(row, "housing", List.of("aluminium", "cast-iron")),
                row.textOrEmpty("oil").isEmpty() ? null : row.choice("oil", Oil.class),
                row.textOrEmpty("positions").isEmpty()
                        ? Positions.AS_ORDERED
                        : row.choice("positions", Positions.class),
                row.textOrEmpty("taperedBearing"),
                radialLoads);
    }

    private static Rating rating(Row row, Size size) {
        return new Rating(
                row.text("part"),
                size,
                row.positive("ratio"),
                Cells.positiveOrNull(row, "outputSpeed"),
                row.positive("motorPower"),
                row.positive("torque"),
                row.positive("gearFactor"),
                row.textOrEmpty("starts").isEmpty() ? null : (Double) (double) row.count("starts"),
                Cells.positiveOrNull(row, "module"),
                new Gearmotor.Mesh(
                        leadAngle(row),
                        Cells.belowOrNull(row, "efficiency", 1),
                        Cells.belowOrNull(row, "startingEfficiency", 1)));
    }

    private static @Nullable Double leadAngle(Row row) {
        Double degrees = Cells.belowOrNull(row, "leadAngleDegrees", RIGHT_ANGLE);
        double minutes = Objects.requireNonNullElse(row.numberOrNull("leadAngleMinutes"), 0.0);
        if (minutes < 0 || minutes >= MINUTES_A_DEGREE) {
            throw row.refuse("leadAngleMinutes", Cells.notBelow(row, "leadAngleMinutes", MINUTES_A_DEGREE));
        }
        return degrees == null ? null : Rounding.settle(degrees + minutes / MINUTES_A_DEGREE);
    }

    private static Map<String, Map<Bearings, Curve>> radialLoads(Table table) {
        Map<String, Map<Bearings, TreeMap<Double, Row>>> rows = new HashMap<>();
        Set<String> printed = table.rows().stream()
                .filter(Row::builtIn)
                .map(row -> row.text("size"))
                .collect(Collectors.toSet());
        for (Row row : table.rows()) {
            if (!row.builtIn() && printed.contains(row.text("size"))) {
                throw row.refuse("size", Message.of("gearmotor.cell.builtIn", "text", row.text("size")));
            }
            Row earlier = rows.computeIfAbsent(row.text("size"), size -> new EnumMap<>(Bearings.class))
                    .computeIfAbsent(row.choice("bearings", Bearings.class), bearings -> new TreeMap<>())
                    .put(row.positive("outputSpeed"), row);
            if (earlier != null) {
                throw row.refuse(
                        "outputSpeed",
                        Message.of("catalog.cell.twice", "text", row.text("outputSpeed"), "place", earlier.place()));
            }
        }
        Map<String, Map<Bearings, Curve>> curves = new HashMap<>();
        rows.forEach((size, tables) -> tables.forEach((bearings, bySpeed) -> curves.computeIfAbsent(
                        size, name -> new EnumMap<>(Bearings.class))
                .put(
                        bearings,
                        new Curve(
                                bySpeed.keySet().stream()
                                        .mapToDouble(speed -> speed)
                                        .toArray(),
                                bySpeed.values().stream()
                                        .mapToDouble(row -> row.positive("radialLoad"))
                                        .toArray()))));
        return curves;
    }
}
