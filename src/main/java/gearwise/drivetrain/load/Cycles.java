package gearwise.drivetrain.load;

import gearwise.design.Duty;
import gearwise.design.Key;
import gearwise.design.Segment;
import gearwise.design.Settings;
import gearwise.family.Limits;
import gearwise.family.Load;
import gearwise.family.Timeline;
import gearwise.family.Worksheet;
import gearwise.formulas.OperatingTime;
import gearwise.formulas.Rotation;
import gearwise.units.Rounding;
import gearwise.units.Unit;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Reduces a duty cycle to the steady duty that wears the gears as much. */
public final class Cycles {
    private static final String SOURCE = "Framo Morat, life law (reading)";

    private Cycles() {}

    public static double meanSpeed(List<Segment> cycle) {
        return sum(cycle, Cycles::turns) / runningTime(cycle);
    }

    /** Writes the cycle's figures; {@code realSpeed} is the driven shaft's mean running speed. */
    public static DrivenLoad load(Duty duty, Worksheet sheet, double realSpeed) {
        List<Segment> cycle = duty.cycle();
        double turns = sum(cycle, Cycles::turns);
        double wear = sum(cycle, segment -> segment.outputTorque() * segment.outputTorque() * turns(segment));
        double running = runningTime(cycle);

        double period = sheet.value("cycleTime", Unit.SECONDS, sum(cycle, Segment::time));
        sheet.source(SOURCE);
        double torque = sheet.formula(
                "equivalentTorque",
                Unit.NM,
                OperatingTime.equivalentTorque(wear, turns),
                "√(Σ T² · n · t / Σ n · t)",
                "√({} / {})",
                wear,
                turns);
        sheet.source("");
        sheet.value("peakTorque", Unit.NM, most(cycle.stream(), Segment::outputTorque));
        double resting = most(cycle.stream().filter(segment -> !segment.running()), Segment::outputTorque);
        if (resting > 0) {
            sheet.value("restingTorque", Unit.NM, resting);
        }
        double mean =
                sheet.formula("outputSpeed", Unit.RPM, turns / running, "Σ n · t / Σ t", "{} / {}", turns, running);
        sheet.value("topSpeed", Unit.RPM, most(cycle.stream(), Segment::outputSpeed));
        double share = sheet.formula(
                "dutyCycle",
                Unit.PERCENT,
                OperatingTime.dutyCycle(running, period),
                "100 · trun / tcycle",
                "100 · {} / {}",
                running,
                period);
        List<Segment> starts = starts(cycle);
        sheet.formula(
                "startsPerHour",
                Unit.PER_HOUR,
                OperatingTime.startsPerHour(starts.size(), period),
                "3600 · starts / tcycle",
                "3600 · {} / {}",
                starts.size(),
                period);

        Timeline timeline = timeline(cycle, share, duty.settings()).scaled(1, realSpeed / mean);
        if (period > OperatingTime.HOUR) {
            double run = Objects.requireNonNullElse(timeline.longestRun(), OperatingTime.DAY);
            sheet.formula(
                    "hoursPerDay",
                    Unit.HOURS,
                    OperatingTime.hoursPerDay(share, run),
                    "min(24, max(24 · ED / 100, trun / 3600))",
                    "min(24, max(24 · {} / 100, {} / 3600))",
                    share,
                    run);
        }
        double driving = Rounding.settle(most(cycle.stream().filter(Segment::running), Segment::outputTorque));
        return new DrivenLoad(
                torque,
                Rounding.meeting(driving, torque) > torque ? driving : null,
                most(starts.stream(), Segment::outputTorque),
                null,
                DrivenLoad.Rest.of(resting),
                Load.Forces.NONE,
                null,
                timeline);
    }

    /** The duty with the figures that {@link #load} wrote, where those are harsher than its own. */
    public static Settings harsher(Duty duty, Worksheet sheet) {
        Settings settings = duty.settings();
        for (Key<Double> key : List.of(Duty.DUTY_CYCLE, Duty.STARTS_PER_HOUR)) {
            double counted = Objects.requireNonNull(sheet.valueOf(key.name()));
            settings = settings.with(key, Math.max(counted, Objects.requireNonNullElse(settings.find(key), 0.0)));
        }
        Double hours = sheet.valueOf(Duty.HOURS_PER_DAY.name());
        if (hours != null && hours > Objects.requireNonNullElse(settings.find(Duty.HOURS_PER_DAY), 0.0)) {
            settings = settings.with(Duty.HOURS_PER_DAY, hours);
        }
        boolean reverses = duty.cycle().stream().anyMatch(segment -> segment.outputSpeed() < 0)
                && duty.cycle().stream().anyMatch(segment -> segment.outputSpeed() > 0);
        return reverses ? settings.with(Duty.REVERSING, true) : settings;
    }

    /** A stated duty cycle that is harsher than the cycle's own shortens every pause. */
    private static Timeline timeline(List<Segment> cycle, double share, Settings duty) {
        double stated = Objects.requireNonNullElse(duty.find(Duty.DUTY_CYCLE), 0.0);
        double pauses = stated > share ? (100 / stated - 1) / (100 / share - 1) : 1;
        List<Timeline.Phase> phases = new ArrayList<>(cycle.size());
        for (Segment segment : cycle) {
            if (segment.running()) {
                phases.add(new Timeline.Phase(
                        Math.abs(segment.outputTorque()), Math.abs(segment.outputSpeed()), segment.time()));
            } else if (pauses > 0) {
                phases.add(new Timeline.Phase(0, 0, segment.time() * pauses));
            }
        }
        double driving = most(cycle.stream().filter(segment -> segment.outputTorque() > 0), Segment::outputTorque);
        double braking = most(cycle.stream().filter(segment -> segment.outputTorque() < 0), Segment::outputTorque);
        return new Timeline(phases, 1, 1, true, Math.min(driving, braking) / Math.max(driving, braking));
    }

    /** The segments that run after a pause or after a run the other way; the cycle repeats. */
    private static List<Segment> starts(List<Segment> cycle) {
        List<Segment> starts = new ArrayList<>();
        Segment before = cycle.get(cycle.size() - 1);
        for (Segment segment : cycle) {
            if (segment.running() && Math.signum(segment.outputSpeed()) != Math.signum(before.outputSpeed())) {
                starts.add(segment);
            }
            before = segment;
        }
        return starts;
    }

    private static double turns(Segment segment) {
        return Math.abs(segment.outputSpeed()) * segment.time();
    }

    private static double runningTime(List<Segment> cycle) {
        return sum(cycle, segment -> segment.running() ? segment.time() : 0);
    }

    private static double sum(List<Segment> cycle, ToDoubleFunction<Segment> term) {
        return cycle.stream().mapToDouble(term).sum();
    }

    private static double most(Stream<Segment> segments, ToDoubleFunction<Segment> figure) {
        return segments.mapToDouble(figure).map(Math::abs).max().orElse(0);
    }

    /** How far the slowest segment that outlasts a run-up is below the fastest, in per cent of that. */
    public static double speedSpread(List<Segment> cycle, Limits limits) {
        DoubleSummaryStatistics speeds = cycle.stream()
                .filter(segment -> segment.running() && segment.time() > limits.value("longestRunUp"))
                .mapToDouble(segment -> Math.abs(segment.outputSpeed()))
                .summaryStatistics();
        return speeds.getCount() == 0 ? 0 : Rotation.deviation(speeds.getMin(), speeds.getMax());
    }
}
