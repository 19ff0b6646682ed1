package gearwise.family.ratedunit;

import gearwise.catalog.makers.RatedPart;
import gearwise.design.Stage;
import gearwise.family.PartNames;
import gearwise.family.RatioWindow;
import gearwise.formulas.Rotation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The parts of the office's tables, by name and by ratio. */
final class Units {
    /** Per cent by which a stated power or ratio may miss the table's: 1/2 hp is 0.373 kW, and sold as 0.37. */
    private static final double ROUNDING = 3;

    private final Map<String, List<RatedPart>> byName = new HashMap<>();
    private final Map<String, String> byTypedName = new HashMap<>();
    private final NavigableMap<Double, List<RatedPart>> byRatio = new TreeMap<>();

    Units(List<RatedPart> parts) {
        for (RatedPart part : parts) {
            byName.computeIfAbsent(part.name(), name -> new ArrayList<>(1)).add(part);
            byRatio.computeIfAbsent(part.ratio(), ratio -> new ArrayList<>()).add(part);
        }
    }

    static boolean isAbout(double stated, @Nullable Double listed) {
        return listed != null && Rotation.deviation(stated, listed) <= ROUNDING;
    }

    /** The name as results spell it, for one that is typed with or without its maker's; null for no part of these. */
    synchronized @Nullable String spelt(String typed) {
        if (byTypedName.isEmpty()) {
            byName.keySet().forEach(name -> byTypedName.put(PartNames.fold(name), name));
            byName.forEach((name, parts) -> byTypedName.putIfAbsent(
                    PartNames.fold(parts.get(0).table().maker() + parts.get(0).designation()), name));
        }
        return byTypedName.get(PartNames.fold(typed));
    }

    /** The parts of one name: the reducer, then the gearmotors from the smallest motor up. */
    List<RatedPart> named(String name) {
        return Objects.requireNonNull(byName.get(name), name);
    }

    List<RatedPart> within(RatioWindow window) {
        List<RatedPart> found = new ArrayList<>();
        byRatio.subMap(window.least(), true, window.most(), true).values().forEach(found::addAll);
        return found;
    }

    /** The part of a named stage; null where its motor is not listed, or is left open among several. */
    @Nullable
    RatedPart find(Stage stage) {
        List<RatedPart> listed = named(Objects.requireNonNull(stage.part()));
        Double power = stage.settings().find(UnitKeys.MOTOR_POWER);
        if (power == null) {
            return listed.size() == 1 || listed.get(0).motorPower() == null ? listed.get(0) : null;
        }
        RatedPart found = null;
        for (RatedPart part : listed) {
            if (power.equals(part.motorPower()) || (found == null && isAbout(power, part.motorPower()))) {
                found = part;
            }
        }
        return found;
    }

    /** The part of a stage that is fit for a review. */
    RatedPart of(Stage stage) {
        return Objects.requireNonNull(find(stage), stage.part());
    }
}
