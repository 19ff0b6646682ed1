package gearwise.advisor.review;

import gearwise.advisor.facts.Stated;
import gearwise.family.StageSheet;
import gearwise.formulas.SpurGears;
import gearwise.units.Rounding;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the bearings that carry two stages' gears, where the design states a load rating for them. */
final class SharedShafts {
    /** What the driven wheel of a chain or belt, of a spur pair and of a worm set puts on its shaft. */
    private static final List<String> WHEEL_FORCES = List.of("shaftPull", "toothForce", "wheelForce");

    private SharedShafts() {}

    static List<Stated.SharedShaft> of(List<JudgedStage> stages) {
        List<Stated.SharedShaft> facts = new ArrayList<>();
        for (int index = 1; index < stages.size(); index++) {
            StageSheet sheet = stages.get(index).sheet();
            Double load = sheet.valueOf("inputBearingLoad");
            Double required = sheet.valueOf("inputRequiredRating");
            Double force = wheelForce(stages.get(index - 1).sheet());
            if (load != null
                    && required != null
                    && force != null
                    && sheet.stage().settings().stated().get("inputBearingRating") instanceof Double stated) {
                // Its place is not known, so the wheel is taken to overhang by half the span,
                // and to pull as the mesh does.
                double added = SpurGears.bearingForce(force, 1.5, 1);
                facts.add(new Stated.SharedShaft(
                        sheet.number(), force, Rounding.settle(required * (load + added) / load), stated));
            }
        }
        return facts;
    }

    private static @Nullable Double wheelForce(StageSheet sheet) {
        return WHEEL_FORCES.stream()
                .map(sheet::valueOf)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }
}
