package gearwise.drivetrain;

import gearwise.design.Duty;
import gearwise.design.Key;
import gearwise.design.Segment;
import gearwise.design.Settings;
import gearwise.family.Worksheet;
import gearwise.units.Unit;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Reduces a duty cycle to the steady duty that wears the gears as much. */
final class Cycles {
    private static final String SOURCE = "Framo Morat, life law (reading)";

    private Cycles() {}

    static double meanSpeed(List<Segment> cycle) {
        return sum(cycle, Cycles::turns) / runningTime(cycle);
    }

    static Machine machine(Duty duty) {
        List<Segment> cycle = duty.cycle();
        Worksheet sheet = new Worksheet(duty.settings());
        double turns = sum(cycle, Cycles::turns);
        double wear = sum(cycle, segment -> segment.outputTorque() * segment.outputTorque() * turns(segment));
        double running = runningTime(cycle);
        double period = sheet.value("cycleTime", Unit.SECONDS, sum(cycle, Segment::time));
        sheet.source(SOURCE);
        double torque = sheet.formula(
                "equivalentTorque",
                Unit.NM,
                Math.sqrt(wear / turns),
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
        sheet.formula("outputSpeed", Unit.RPM, turns / running, "Σ n · t / Σ t", "{} / {}", turns, running);
        sheet.value("topSpeed", Unit.RPM, most(cycle.stream(), Segment::outputSpeed));
        double share = sheet.formula(
                "dutyCycle",
                Unit.PERCENT,
                100 * running / period,
                "100 · trun / tcycle",
                "100 · {} / {}",
                running,
                period);
        int starts = starts(cycle);
        double hourly = sheet.formula(
                "startsPerHour",
                Unit.PER_HOUR,
                3600 * starts / period,
                "3600 · starts / tcycle",
                "3600 · {} / {}",
                starts,
                period);
        Settings settings = harsher(harsher(duty.settings(), Duty.DUTY_CYCLE, share), Duty.STARTS_PER_HOUR, hourly);
        if (cycle.stream().anyMatch(segment -> segment.outputSpeed() < 0)
                && cycle.stream().anyMatch(segment -> segment.outputSpeed() > 0)) {
            settings = settings.with(Duty.REVERSING, true);
        }
        double driving = most(cycle.stream().filter(Segment::running), Segment::outputTorque);
        return new Machine(
                settings, sheet, torque, driving > torque ? driving : null, Machine.ShaftForces.NONE, null, null);
    }

    /** A start is a segment that runs after a pause or after a run the other way; the cycle repeats. */
    private static int starts(List<Segment> cycle) {
        int starts = 0;
        Segment before = cycle.get(cycle.size() - 1);
        for (Segment segment : cycle) {
            if (segment.running() && Math.signum(segment.outputSpeed()) != Math.signum(before.outputSpeed())) {
                starts++;
            }
            before = segment;
        }
        return starts;
    }

    private static Settings harsher(Settings settings, Key<Double> key, double fromCycle) {
        return settings.with(key, Math.max(fromCycle, Objects.requireNonNullElse(settings.find(key), 0.0)));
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
}
