package gearwise.design.read.log;

import gearwise.design.Segment;
import gearwise.design.read.InputLimits;
import gearwise.text.Message;
import gearwise.units.Quantity;
import gearwise.units.Rounding;
import gearwise.units.Unit;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Joins the rows of a long log into few segments, the most alike first. A joined segment has the time, the turns and
 * the Σ T² · n · t of its rows, and no segment spans a start or a stop. So the running time and the starts stay exact,
 * and the equivalent torque does to four digits. The rows with the extreme figures stay as they are.
 */
final class Condenser {
    /** A log of up to this many rows is kept as it is; a longer one gets about as many segments, or fewer. */
    static final int SEGMENTS = 100;

    /** Rows are joined a batch at a time, to keep a long log out of memory. */
    private static final int BATCH = 40_000;

    /** A run whose speed stays under this share of the top speed is the sensor's noise at rest, if it has company. */
    private static final double FLUTTER = 0.02;

    private static final int FEWEST_FLUTTERS = 5;

    /** In standard deviations; a million rows of normal noise stay within it. */
    private static final double WIDEST_NOISE = 6;

    /** No sensor knows more of a mean, and a form's field shows no more. */
    private static final MathContext MEASURED = new MathContext(4);

    /** The standard deviation of normal noise for a median difference of 1 between neighbours. */
    private static final double SIGMA_PER_MEDIAN = 1 / (0.6745 * Math.sqrt(2));

    private final double peak;
    private final double topSpeed;

    /** Segments that differ by less than this cost differ by noise alone: Schwarz's criterion. */
    private final double noise;

    private Condenser(double[] torques, double[] speeds, double[] times) {
        peak = Math.max(greatest(torques), Double.MIN_NORMAL);
        topSpeed = Math.max(greatest(speeds), Double.MIN_NORMAL);
        double variance = square(sigma(torques, speeds) / peak) + square(sigma(speeds, speeds) / topSpeed);
        noise = 4 * Math.log(times.length) * variance * median(Arrays.stream(times));
    }

    /** The cycle of a log's rows; {@code notes} is told what was done to them. */
    static List<Segment> cycle(double[] torques, double[] speeds, double[] times, List<Message> notes) {
        if (times.length <= SEGMENTS) {
            return IntStream.range(0, times.length)
                    .mapToObj(i -> new Segment(torques[i], speeds[i], times[i]))
                    .toList();
        }
        calmFlutter(speeds, notes);
        calmPauses(torques, speeds, notes);
        Condenser condenser = new Condenser(torques, speeds, times);
        Set<Integer> extremes = extremes(torques, speeds);
        List<Stretch> stretches = new ArrayList<>();
        for (int i = 0; i < times.length && stretches.size() < 2 * BATCH; i++) {
            stretches.add(new Stretch(new Segment(torques[i], speeds[i], times[i]), extremes.contains(i)));
            if (i % BATCH == BATCH - 1) {
                stretches = condenser.joined(stretches, BATCH / 4, 0);
            }
        }
        List<Segment> segments = condenser.joined(stretches, SEGMENTS, condenser.noise).stream()
                .flatMap(Stretch::segments)
                .toList();
        notes.add(Message.of("read.log.condensed", "rows", times.length, "segments", segments.size()));
        return segments;
    }

    private static void calmFlutter(double[] speeds, List<Message> notes) {
        double bound = FLUTTER * greatest(speeds);
        double[] calmed = speeds.clone();
        int flutters = 0;
        for (int from = 0, to = 0; from < speeds.length; from = to) {
            double fastest = 0;
            for (; to < speeds.length && Math.signum(speeds[to]) == Math.signum(speeds[from]); to++) {
                fastest = Math.max(fastest, Math.abs(speeds[to]));
            }
            if (fastest > 0 && fastest < bound && to - from < SEGMENTS / 4) {
                Arrays.fill(calmed, from, to, 0);
                flutters++;
            }
        }
        if (flutters >= FEWEST_FLUTTERS) {
            System.arraycopy(calmed, 0, speeds, 0, speeds.length);
            notes.add(Message.of("read.log.flutter", "count", flutters, "speed", new Quantity(bound, Unit.RPM)));
        }
    }

    /** A small torque that scatters around zero at rest would else count as a load that needs a brake. */
    private static void calmPauses(double[] torques, double[] speeds, List<Message> notes) {
        int[] rest =
                IntStream.range(0, speeds.length).filter(i -> speeds[i] == 0).toArray();
        double[] held = Arrays.stream(rest).mapToDouble(i -> torques[i]).toArray();
        double most = greatest(held);
        double mean = Arrays.stream(held).average().orElse(0);
        // A load that is held one way and then the other has no mean either, but it does not jitter.
        boolean noise = Math.abs(mean) < jitter(held) && most < WIDEST_NOISE * jitter(held);
        if (noise && most < FLUTTER * greatest(torques)) {
            Arrays.stream(rest).forEach(i -> torques[i] = 0);
            notes.add(Message.of("read.log.restNoise", "torque", new Quantity(most, Unit.NM)));
        }
    }

    /** The standard deviation that the steps between neighbours show. */
    private static double jitter(double[] values) {
        return Math.sqrt(IntStream.range(1, values.length)
                .mapToDouble(i -> square(values[i] - values[i - 1]) / 2)
                .average()
                .orElse(0));
    }

    /** The rows with the greatest driving torque, braking torque, torque at rest and speed. */
    private static Set<Integer> extremes(double[] torques, double[] speeds) {
        Stream<IntToDoubleFunction> figures = Stream.of(
                i -> speeds[i] == 0 ? 0 : torques[i],
                i -> speeds[i] == 0 ? 0 : -torques[i],
                i -> speeds[i] == 0 ? Math.abs(torques[i]) : 0,
                i -> Math.abs(speeds[i]));
        return figures.flatMap(figure -> IntStream.range(0, speeds.length)
                        .filter(i -> figure.applyAsDouble(i) > 0)
                        .boxed()
                        .max(Comparator.comparingDouble(figure::applyAsDouble))
                        .stream())
                .collect(Collectors.toSet());
    }

    /** Joins neighbours until few enough are left, and on while that costs no more than {@code free}. */
    private List<Stretch> joined(List<Stretch> stretches, int most, double free) {
        record Pair(double cost, int left, int right, double time) {}
        int size = stretches.size();
        int[] next = IntStream.rangeClosed(1, size).toArray();
        int[] previous = IntStream.range(-1, size).toArray();
        boolean[] gone = new boolean[size];
        PriorityQueue<Pair> pairs =
                new PriorityQueue<>(Comparator.comparingDouble(Pair::cost).thenComparingInt(Pair::left));
        IntConsumer offer = left -> {
            if (left >= 0 && next[left] < size && stretches.get(left).runsLike(stretches.get(next[left]))) {
                Stretch one = stretches.get(left);
                Stretch other = stretches.get(next[left]);
                pairs.add(new Pair(cost(one, other), left, next[left], one.time + other.time));
            }
        };
        IntStream.range(0, size).forEach(offer);
        // Starts and stops take segments of their own; each run gets room for a surge and an overload beside that.
        int runs = size - pairs.size();
        int wanted = Math.max(most, Math.min(3 * runs, InputLimits.SEGMENTS - SEGMENTS));
        for (int left = size;
                !pairs.isEmpty() && (left > wanted || pairs.element().cost() <= free); ) {
            Pair pair = pairs.remove();
            Stretch one = stretches.get(pair.left());
            Stretch other = stretches.get(pair.right());
            if (!gone[pair.left()] && !gone[pair.right()] && one.time + other.time == pair.time()) {
                one.absorb(other);
                gone[pair.right()] = true;
                next[pair.left()] = next[pair.right()];
                previous[next[pair.right()]] = pair.left();
                offer.accept(previous[pair.left()]);
                offer.accept(pair.left());
                left--;
            }
        }
        return IntStream.range(0, size)
                .filter(index -> !gone[index])
                .mapToObj(stretches::get)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** Ward's cost: how much the sum of squared errors grows if two stretches become one. */
    private double cost(Stretch one, Stretch other) {
        double torque = (one.impulse / one.time - other.impulse / other.time) / peak;
        double speed = (one.travel / one.time - other.travel / other.time) / topSpeed;
        return Math.max(0, square(torque) + square(speed) - 1e-18) * one.time * other.time / (one.time + other.time);
    }

    /** The noise of a figure while the drive runs. */
    private static double sigma(double[] values, double[] speeds) {
        return SIGMA_PER_MEDIAN
                * median(IntStream.range(1, values.length)
                        .filter(i -> speeds[i] != 0)
                        .mapToDouble(i -> Math.abs(values[i] - values[i - 1])));
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
    }

    private static double greatest(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElse(0);
    }

    private static double square(double value) {
        return value * value;
    }

    /** Neighbouring rows that run the same way. */
    private static final class Stretch {
        private final double direction;
        private final List<Segment> extremes = new ArrayList<>(0);
        private double time;
        private double impulse;
        private double travel;

        // The sums of the rows that are not extreme. At rest a row weighs by its time, else by its turns.
        private double plainTime;
        private double plainTravel;
        private double weight;
        private double wear;
        private double topTorque;
        private double topSpeed;

        Stretch(Segment row, boolean extreme) {
            direction = Math.signum(row.outputSpeed());
            time = row.time();
            impulse = row.outputTorque() * time;
            travel = row.outputSpeed() * time;
            if (extreme) {
                extremes.add(row);
            } else {
                plainTime = time;
                plainTravel = travel;
                weight = row.running() ? Math.abs(travel) : time;
                wear = square(row.outputTorque()) * weight;
                topTorque = Math.abs(row.outputTorque());
                topSpeed = Math.abs(row.outputSpeed());
            }
        }

        boolean runsLike(Stretch other) {
            return direction == other.direction;
        }

        void absorb(Stretch other) {
            extremes.addAll(other.extremes);
            time += other.time;
            impulse += other.impulse;
            travel += other.travel;
            plainTime += other.plainTime;
            plainTravel += other.plainTravel;
            weight += other.weight;
            wear += other.wear;
            topTorque = Math.max(topTorque, other.topTorque);
            topSpeed = Math.max(topSpeed, other.topSpeed);
        }

        /** Rounding makes no mean greater than the greatest of its rows, and leaves a constant figure as it is. */
        private static double rounded(double mean, double top) {
            double size = Rounding.meeting(Math.abs(mean), top);
            double shorter =
                    size == top ? top : BigDecimal.valueOf(size).round(MEASURED).doubleValue();
            return Math.copySign(Math.min(shorter, top), mean) + 0.0;
        }

        /** The extreme rows come last, so that none cuts a long overload into two shorter ones. */
        Stream<Segment> segments() {
            if (weight == 0) {
                return extremes.stream();
            }
            double torque = rounded(Math.copySign(Math.sqrt(wear / weight), impulse), topTorque);
            double speed = rounded(plainTravel / plainTime, topSpeed);
            double total = plainTime;
            List<Segment> apart = new ArrayList<>();
            for (Segment extreme : extremes) {
                if (extreme.outputTorque() == torque && extreme.outputSpeed() == speed) {
                    total += extreme.time();
                } else {
                    apart.add(extreme);
                }
            }
            return Stream.concat(Stream.of(new Segment(torque, speed, Rounding.settle(total))), apart.stream());
        }
    }
}
