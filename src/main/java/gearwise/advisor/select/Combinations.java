package gearwise.advisor.select;

import gearwise.advisor.review.Families;
import gearwise.design.Design;
import gearwise.design.Duty;
import gearwise.design.Settings;
import gearwise.design.Stage;
import gearwise.drivetrain.Machine;
import gearwise.drivetrain.Motors;
import gearwise.family.Family;
import gearwise.family.Option;
import gearwise.family.RatioWindow;
import gearwise.units.Rounding;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The chains of a layout whose ratio suits the duty, the smallest first. None is calculated, and each is made only when
 * it is asked for: three open stages give millions.
 */
public final class Combinations implements Iterator<Combination> {
    /** Keeps rounding from losing a part that is exactly at the speed tolerance. */
    private static final double SLACK = 1 + 1e-6;

    private static final int MOST_TAILS = 250_000;

    /** A choice for every stage but the first, and the ratios that are left for that one. */
    private record Tail(List<List<Option>> stages, double size, RatioWindow rest) {}

    /** A tail with the first stages that it has yet to be joined with; {@code rank} breaks ties. */
    private record Cursor(Combination chain, int rank, Tail tail, Iterator<List<Option>> others) {}

    private final Families families;
    private final Design layout;
    private final UnaryOperator<RatioWindow> windowChange;
    private final Map<List<Double>, List<List<Option>>> firstStages = new HashMap<>();
    private final Queue<Cursor> cursors = new PriorityQueue<>(
            Comparator.comparing(Cursor::chain, Combination.SMALLEST_FIRST).thenComparingInt(Cursor::rank));
    private final Set<List<Option>> hopelessLastStages = Collections.newSetFromMap(new IdentityHashMap<>());
    private @Nullable Cursor handedOut;
    private @Nullable List<Tail> tails;
    private double smallestFirstStage;
    private int tailsStarted;
    private boolean complete = true;

    private Combinations(Families families, Design layout, UnaryOperator<RatioWindow> windowChange) {
        this.families = families;
        this.layout = layout;
        this.windowChange = windowChange;
    }

    /** The window for the whole ratio is the one that the duty's speed gives, passed through a change. */
    public static Combinations of(Design layout, Families families, UnaryOperator<RatioWindow> windowChange) {
        return new Combinations(families, layout, windowChange);
    }

    /** The ratios that give a speed within a tolerance in per cent of the one that the ideal ratio gives. */
    public static RatioWindow around(double ideal, double tolerance) {
        double share = tolerance / 100;
        return new RatioWindow(
                ideal / (1 + share) / SLACK,
                share >= 1 ? Double.POSITIVE_INFINITY : ideal / (1 - share) * SLACK,
                ideal);
    }

    @Override
    public boolean hasNext() {
        List<Tail> all = tails();
        if (handedOut != null) {
            advance(handedOut.rank(), handedOut.tail(), handedOut.others());
            handedOut = null;
        }
        // A tail joins in as soon as it could give a combination as small as the smallest that is waiting.
        while (tailsStarted < all.size()
                && (cursors.isEmpty()
                        || all.get(tailsStarted).size() + smallestFirstStage
                                <= cursors.element().chain().size() * SLACK)) {
            Tail tail = all.get(tailsStarted++);
            if (!hopeless(tail)) {
                advance(tailsStarted, tail, firstStages(tail.rest()).iterator());
            }
        }
        return !cursors.isEmpty();
    }

    @Override
    public Combination next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        handedOut = cursors.remove();
        return handedOut.chain();
    }

    /** Hands out no more combinations that are like the last one from this stage on. */
    void abandon(Combination last, int fromStage) {
        handedOut = null;
        if (fromStage == last.stages().size()) {
            hopelessLastStages.add(last.stages().get(fromStage - 1));
            cursors.removeIf(cursor -> hopeless(cursor.tail()));
        }
    }

    private boolean hopeless(Tail tail) {
        return !tail.stages().isEmpty()
                && hopelessLastStages.contains(tail.stages().get(tail.stages().size() - 1));
    }

    /** Whether every chain has been handed out; false too where there were more than could be listed. */
    boolean exhausted() {
        return complete && !hasNext();
    }

    private void advance(int rank, Tail tail, Iterator<List<Option>> others) {
        if (others.hasNext()) {
            List<Option> part = others.next();
            double size = Rounding.settle(part.get(0).size() + tail.size());
            cursors.add(new Cursor(
                    new Combination(prepend(part, tail.stages()), size, speedError(part, tail.rest())),
                    rank,
                    tail,
                    others));
        }
    }

    private List<List<Option>> firstStages(RatioWindow rest) {
        return firstStages.computeIfAbsent(
                List.of(rest.least(), rest.most()),
                bounds -> options(1, rest).stream()
                        .filter(part -> rest.contains(part.get(0).ratio()))
                        .sorted(Comparator.<List<Option>>comparingDouble(
                                        part -> part.get(0).size())
                                .thenComparingDouble(part -> speedError(part, rest)))
                        .toList());
    }

    private List<Tail> tails() {
        if (tails == null) {
            tails = layout.drive().size() == 1 ? List.of(noTail()) : listTails();
        }
        return tails;
    }

    private Tail noTail() {
        boolean motorless = families.of(layout.drive().get(0)).position() == Family.Position.LAST;
        return new Tail(List.of(), 0, motorless ? RatioWindow.ANY : window(null));
    }

    /** Works from the load towards the motor. */
    private List<Tail> listTails() {
        smallestFirstStage = options(1, RatioWindow.ANY).stream()
                .mapToDouble(part -> part.get(0).size())
                .min()
                .orElse(0);
        List<Tail> found = new ArrayList<>();
        for (List<Option> part : options(layout.drive().size(), RatioWindow.ANY)) {
            found.add(longer(
                    new Tail(
                            List.of(), 0, window(families.rackPinion(part.get(0).stage()))),
                    part));
        }
        found.sort(Comparator.comparingDouble(Tail::size));
        for (int number = layout.drive().size() - 1; number > 1; number--) {
            List<List<Option>> parts = options(number, RatioWindow.ANY);
            int room = MOST_TAILS / Math.max(1, parts.size());
            complete &= found.size() <= room;
            found = found.stream()
                    .limit(room)
                    .flatMap(tail -> parts.stream().map(part -> longer(tail, part)))
                    .sorted(Comparator.comparingDouble(Tail::size))
                    .toList();
        }
        return found;
    }

    private RatioWindow window(@Nullable Double rackPinion) {
        Settings duty = layout.duty().settings();
        Double wanted = Machine.wantedSpeed(layout.duty(), rackPinion);
        return windowChange.apply(
                wanted == null
                        ? RatioWindow.ANY
                        : around(Motors.inputSpeed(layout) / wanted, duty.get(Duty.SPEED_TOLERANCE)));
    }

    private List<List<Option>> options(int number, RatioWindow window) {
        Stage open = number == 1 ? families.withMotor(layout) : layout.drive().get(number - 1);
        Family family = families.of(open);
        Map<String, List<Option>> byIdentity = new LinkedHashMap<>();
        for (Option option : family.options(open, window)) {
            if (number > 1 && family.position(option.stage()) == Family.Position.FIRST) {
                continue;
            }
            Stage stage = open.part() == null ? family.fitted(option.stage(), layout.duty()) : option.stage();
            byIdentity
                    .computeIfAbsent(option.identity(), identity -> new ArrayList<>())
                    .add(new Option(stage, option.identity(), option.size(), option.ratio()));
        }
        return List.copyOf(byIdentity.values());
    }

    /** Rounded, so that two chains with the same speed are ranked by their efficiency. */
    private static double speedError(List<Option> part, RatioWindow rest) {
        Double ideal = rest.ideal();
        return ideal == null ? 0 : Math.rint(Math.abs(ideal / part.get(0).ratio() - 1) * 1e9) / 1e9;
    }

    private static Tail longer(Tail tail, List<Option> part) {
        Option option = part.get(0);
        RatioWindow rest = tail.rest();
        Double ideal = rest.ideal();
        return new Tail(
                prepend(part, tail.stages()),
                tail.size() + option.size(),
                new RatioWindow(
                        rest.least() / option.ratio(),
                        rest.most() / option.ratio(),
                        ideal == null ? null : ideal / option.ratio()));
    }

    private static List<List<Option>> prepend(List<Option> part, List<List<Option>> tail) {
        List<List<Option>> stages = new ArrayList<>(tail.size() + 1);
        stages.add(part);
        stages.addAll(tail);
        return stages;
    }
}
