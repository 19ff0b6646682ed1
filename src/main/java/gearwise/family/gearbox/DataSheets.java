package gearwise.family.gearbox;

import gearwise.catalog.Catalog;
import gearwise.catalog.Cells;
import gearwise.catalog.Row;
import gearwise.formulas.Rotation;
import gearwise.text.Message;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The ratings that an office has copied from Swedrive's data sheets, by size, ratio and input speed. */
final class DataSheets {
    /** Per cent by which a stated ratio may miss the sheet's, as 29.7 does 29.67. */
    private static final double ROUNDING = 0.5;

    private final Map<String, Map<Double, List<Rating>>> bySize = new HashMap<>();

    /** In rpm and Nm. */
    record Rating(
            double inputSpeed,
            double torque,
            @Nullable Double efficiency,
            @Nullable Double startingEfficiency) {}

    DataSheets(Catalog catalog) {
        catalog.table(GearboxFamily.MAKER, "ratings").map(this::add);
    }

    boolean isEmpty() {
        return bySize.isEmpty();
    }

    /** The size's real ratios, ascending. */
    List<Double> ratios(@Nullable String size) {
        return List.copyOf(bySize.getOrDefault(size, Map.of()).keySet());
    }

    /** The size's real ratio that is nearest, if it is within so many per cent. */
    @Nullable
    Double nearest(@Nullable String size, double ratio, double within) {
        return ratios(size).stream()
                .filter(real -> Rotation.deviation(ratio, real) <= within)
                .min(Comparator.comparingDouble(real -> Rotation.deviation(ratio, real)))
                .orElse(null);
    }

    /** By ascending speed; empty where the office has none. */
    List<Rating> ratings(@Nullable String size, double ratio) {
        Double real = nearest(size, ratio, ROUNDING);
        return real == null ? List.of() : bySize.getOrDefault(size, Map.of()).getOrDefault(real, List.of());
    }

    private Rating add(Row row) {
        Rating rating = new Rating(
                row.positive("inputSpeed"),
                row.positive("ratedTorque"),
                Cells.belowOrNull(row, "efficiency", 1),
                Cells.belowOrNull(row, "startingEfficiency", 1));
        double ratio = row.positive("ratio");
        if (ratio < 1 || ratio > GearboxKeys.RATIO.range().most()) {
            throw row.refuse("ratio", Message.of("row.ratio", "ratio", ratio));
        }
        List<Rating> ratings = bySize.computeIfAbsent(row.text("part"), size -> new TreeMap<>())
                .computeIfAbsent(ratio, first -> new ArrayList<>());
        if (ratings.stream().anyMatch(earlier -> earlier.inputSpeed() == rating.inputSpeed())) {
            throw row.refuse(
                    "inputSpeed",
                    Message.of("gearbox.cell.twice", "text", row.text("inputSpeed"), "part", row.text("part")));
        }
        ratings.add(rating);
        ratings.sort(Comparator.comparingDouble(Rating::inputSpeed));
        return rating;
    }
}
