package gearwise.design;

import gearwise.text.Spelling;
import gearwise.units.Numbers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A design as the maps, lists and plain values of a design file. Reading the tree gives the same design again. */
public final class DesignTree {
    private DesignTree() {}

    public static Map<String, Object> of(Design design) {
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("name", design.name());
        tree.put("duty", duty(design.duty()));
        if (!design.motor().stated().isEmpty()) {
            tree.put(MotorKeys.SCOPE, values(design.motor()));
        }
        List<Map<String, Object>> stages =
                design.drive().stream().map(DesignTree::stage).toList();
        if (!stages.isEmpty()) {
            tree.put("drive", stages.size() == 1 ? stages.get(0) : stages);
        }
        if (design.prefer() != Prefer.SIZE) {
            tree.put("prefer", Spelling.of(design.prefer()));
        }
        if (!design.waivers().isEmpty()) {
            tree.put(
                    "waivers", design.waivers().stream().map(DesignTree::waiver).toList());
        }
        if (!design.extras().isEmpty()) {
            tree.put("extras", design.extras());
        }
        return tree;
    }

    private static Map<String, Object> duty(Duty duty) {
        Map<String, Object> tree = values(duty.settings());
        for (Key<Double> percentage : List.of(Duty.DUTY_CYCLE, Duty.SPEED_TOLERANCE)) {
            Double value = duty.settings().find(percentage);
            // A bare percentage of 1 or less could be a fraction.
            if (value != null && value <= 1) {
                tree.put(percentage.name(), Numbers.plain(value) + " %");
            }
        }
        if (!duty.cycle().isEmpty()) {
            tree.put("cycle", duty.cycle().stream().map(DesignTree::segment).toList());
        }
        return tree;
    }

    private static Map<String, Object> segment(Segment segment) {
        return values(Settings.NONE
                .with(Segment.TORQUE, segment.outputTorque())
                .with(Segment.SPEED, segment.outputSpeed())
                .with(Segment.TIME, segment.time()));
    }

    private static Map<String, Object> stage(Stage stage) {
        Map<String, Object> tree = new LinkedHashMap<>();
        if (stage.part() != null) {
            tree.put("part", stage.part());
        } else if (!stage.families().isEmpty()) {
            tree.put("family", stage.families().size() == 1 ? stage.family() : stage.families());
        }
        tree.putAll(values(stage.settings()));
        if (!stage.factors().isEmpty()) {
            tree.put("factors", stage.factors());
        }
        return tree;
    }

    private static Map<String, Object> waiver(Waiver waiver) {
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("rule", waiver.rule());
        tree.put("reason", waiver.reason());
        return tree;
    }

    private static Map<String, Object> values(Settings settings) {
        Map<String, Object> tree = new LinkedHashMap<>(settings.stated());
        tree.replaceAll((name, value) ->
                value instanceof Double number && number == Math.rint(number) ? (Object) number.longValue() : value);
        return tree;
    }
}
