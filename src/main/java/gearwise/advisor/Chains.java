package gearwise.advisor;

import gearwise.design.Design;
import gearwise.design.Duty;
import gearwise.design.Settings;
import gearwise.design.Stage;
import gearwise.drivetrain.Machine;
import gearwise.family.Family;
import gearwise.family.Option;
import gearwise.family.RatioWindow;
import gearwise.units.Rounding;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Lists the chains of a layout whose ratio suits the duty, without calculating any of them. */
final class Chains {
    /** Keeps rounding from losing a part that is exactly at the speed tolerance. */
    private static final double SLACK = 1 + 1e-6;

    private final Families families;
    private final Design layout;
    private final UnaryOperator<RatioWindow> windowChange;
    private final List<List<List<Option>>> laterStages = new ArrayList<>();
    private final Map<Double, List<List<Option>>> firstStagesByLeastRatio = new HashMap<>();
    private final List<Chain> found = new ArrayList<>();

    private Chains(Families families, Design layout, UnaryOperator<RatioWindow> windowChange) {
        this.families = families;
        this.layout = layout;
        this.windowChange = windowChange;
    }

    /**
     * The chains, the smallest first.
     *
     * @param windowChange makes the window for the whole ratio from the one that the duty's speed gives
     */
    static List<Chain> of(Design layout, Families families, UnaryOperator<RatioWindow> windowChange) {
        Chains chains = new Chains(families, layout, windowChange);
        chains.list();
        chains.found.sort(Chain.SMALLEST_FIRST);
        return chains.found;
    }

    /** The ratios that give a speed within a tolerance in per cent of the one that the ideal ratio gives. */
    static RatioWindow around(double ideal, double tolerance) {
        double share = tolerance / 100;
        return new RatioWindow(
                ideal / (1 + share) / SLACK,
                share >= 1 ? Double.POSITIVE_INFINITY : ideal / (1 - share) * SLACK,
                ideal);
    }

    private void list() {
        Stage first = layout.drive().get(0);
        if (layout.drive().size() == 1) {
            boolean motorless = families.of(first).position() == Family.Position.LAST;
            complete(List.of(), motorless ? RatioWindow.ANY : window(null));
            return;
        }
        for (int number = 2; number <= layout.drive().size(); number++) {
            laterStages.add(options(number, RatioWindow.ANY));
        }
        int last = laterStages.size() - 1;
        for (List<Option> part : laterStages.get(last)) {
            extend(
                    last - 1,
                    List.of(part),
                    divided(window(families.rackPinion(part.get(0).stage())), part));
        }
    }

    /** Works from the load to the motor; the first stage must make up what is left of the ratio. */
    private void extend(int index, List<List<Option>> tail, RatioWindow rest) {
        if (index < 0) {
            complete(tail, rest);
            return;
        }
        for (List<Option> part : laterStages.get(index)) {
            extend(index - 1, prepend(part, tail), divided(rest, part));
        }
    }

    private void complete(List<List<Option>> tail, RatioWindow rest) {
        double tailSize = tail.stream().mapToDouble(part -> part.get(0).size()).sum();
        for (List<Option> part : firstStagesByLeastRatio.computeIfAbsent(rest.least(), least -> options(1, rest))) {
            Option option = part.get(0);
            Double ideal = rest.ideal();
            if (rest.contains(option.ratio())) {
                // Rounded, so that two chains with the same speed are ranked by their efficiency.
                double error = ideal == null ? 0 : Math.rint(Math.abs(ideal / option.ratio() - 1) * 1e9) / 1e9;
                found.add(new Chain(prepend(part, tail), Rounding.settle(option.size() + tailSize), error));
            }
        }
    }

    private RatioWindow window(@Nullable Double rackPinion) {
        Settings duty = layout.duty().settings();
        Double wanted = Machine.wantedSpeed(layout.duty(), rackPinion);
        return windowChange.apply(
                wanted == null
                        ? RatioWindow.ANY
                        : around(duty.get(Duty.INPUT_SPEED) / wanted, duty.get(Duty.SPEED_TOLERANCE)));
    }

    private List<List<Option>> options(int number, RatioWindow window) {
        Stage open = layout.drive().get(number - 1);
        Family family = families.of(open);
        Map<String, List<Option>> byIdentity = new LinkedHashMap<>();
        for (Option option : family.options(open, window)) {
            Stage stage = open.part() == null ? family.fitted(option.stage(), layout.duty()) : option.stage();
            byIdentity
                    .computeIfAbsent(option.identity(), identity -> new ArrayList<>())
                    .add(new Option(stage, option.identity(), option.size(), option.ratio()));
        }
        return List.copyOf(byIdentity.values());
    }

    private static RatioWindow divided(RatioWindow window, List<Option> part) {
        double ratio = part.get(0).ratio();
        Double ideal = window.ideal();
        return new RatioWindow(window.least() / ratio, window.most() / ratio, ideal == null ? null : ideal / ratio);
    }

    private static List<List<Option>> prepend(List<Option> part, List<List<Option>> tail) {
        List<List<Option>> stages = new ArrayList<>(tail.size() + 1);
        stages.add(part);
        stages.addAll(tail);
        return stages;
    }
}
