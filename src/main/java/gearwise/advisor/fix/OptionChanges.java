package gearwise.advisor.fix;

import gearwise.advisor.review.Reviewer;
import gearwise.design.Design;
import gearwise.design.Duty;
import gearwise.design.Key;
import gearwise.design.Settings;
import gearwise.design.Stage;
import gearwise.family.Family;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** The changes that leave a design's parts as they are: another value of an option, or a larger pulley. */
final class OptionChanges {
    private static final double DIAMETER_STEP = 5;

    private final Reviewer reviewer;
    private final Predicate<Design> fit;

    /** {@code fit} says whether a changed design can still be reviewed. */
    OptionChanges(Reviewer reviewer, Predicate<Design> fit) {
        this.reviewer = reviewer;
        this.fit = fit;
    }

    /** For each option that may be changed, the changes to each of its other values. */
    List<List<UnaryOperator<Design>>> of(Design design) {
        List<List<UnaryOperator<Design>>> options = new ArrayList<>();
        for (int index = 0; index < design.drive().size(); index++) {
            Stage stage = design.drive().get(index);
            Family family = reviewer.families().of(stage);
            for (Key<?> key : family.statesRating(stage) ? List.<Key<?>>of() : family.keys()) {
                if (key.role() == Key.Role.OPTION) {
                    options.add(otherValues(index, stage, key));
                }
            }
        }
        options.add(List.of(this::withLargerElement));
        return options;
    }

    private static List<UnaryOperator<Design>> otherValues(int index, Stage stage, Key<?> key) {
        Object current = stage.settings().stored(key);
        List<?> values = key.kind() == Key.Kind.FLAG ? List.of(true, false) : key.choices();
        return values.stream()
                .filter(value -> !value.equals(current))
                .<UnaryOperator<Design>>map(value -> design -> {
                    Stage now = design.drive().get(index);
                    return design.withStage(index + 1, now.with(now.settings().withStored(key.name(), value)));
                })
                .toList();
    }

    /** The design with its sprocket, gear or pulley enlarged to the least diameter, in steps that can be bought. */
    private Design withLargerElement(Design design) {
        Settings duty = design.duty().settings();
        Double stated = duty.find(Duty.ELEMENT_DIAMETER);
        Double least = stated == null || !fit.test(design)
                ? null
                : reviewer.review(design).lastStage().value("minimumElementDiameter");
        if (stated == null || least == null || least <= stated) {
            return design;
        }
        return design.with(
                design.duty().with(duty.with(Duty.ELEMENT_DIAMETER, Math.ceil(least / DIAMETER_STEP) * DIAMETER_STEP)));
    }
}
