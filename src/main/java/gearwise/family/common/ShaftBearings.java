package gearwise.family.common;

import gearwise.design.Duty;
import gearwise.design.Key;
import gearwise.design.Objection;
import gearwise.design.Settings;
import gearwise.family.Force;
import gearwise.family.Load;
import gearwise.family.StageSheet;
import gearwise.formulas.SpurGears;
import gearwise.formulas.strength.RollingBearing;
import gearwise.text.Message;
import gearwise.units.Rounding;
import gearwise.units.Unit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The dynamic load rating that the duty's life asks of the bearings around loose gears. */
public final class ShaftBearings {
    public static final Key<RollingBearing> TYPE =
            Key.choice("bearingType", RollingBearing.class).byDefault(RollingBearing.BALL);
    public static final Key<Double> INPUT_RATING = Key.quantity("inputBearingRating", Unit.NEWTON);
    public static final Key<Double> OUTPUT_RATING = Key.quantity("outputBearingRating", Unit.NEWTON);

    private static final Key<Double> OVERHANG =
            Key.quantity("loadOverhang", Unit.MM).orZero();

    public static final List<Key<?>> KEYS = List.of(TYPE, INPUT_RATING, OUTPUT_RATING, OVERHANG);

    /** What a shaft's harder-loaded bearing needs, and what the design states for it, in N. */
    public record Rating(double required, double stated) {}

    private final StageSheet sheet;
    private final RollingBearing type;
    private final double factor;
    private @Nullable Rating tightest;

    /** Mesh forces are given at the stage's torque; a cycle, the ramps and the load factor raise them here. */
    public ShaftBearings(StageSheet sheet, double loadFactor) {
        this.sheet = sheet;
        this.type = sheet.drive(TYPE);
        this.factor = loadFactor
                * ToothDuty.withRamps(sheet, type.exponent())
                / sheet.load().torque();
        sheet.reading("strength.reading.bearings");
    }

    /** A stated rating cannot be judged without the shaft's span. */
    public static List<Objection> objections(int number, Settings settings, Key<Double> rating, Key<Double> span) {
        return settings.has(rating) && !settings.has(span)
                ? List.of(new Objection(
                        number,
                        span.name(),
                        Message.of("strength.objection.span", "rating", rating.name(), "span", span.name())))
                : List.of();
    }

    public void input(double radial, double axial) {
        write("input", INPUT_RATING, radial, axial, sheet.load().inputSpeed());
    }

    /** Adds what the machine puts on the shaft, as if it pulled the same way as the mesh. */
    public void output(double radial, double axial, double span) {
        Load load = sheet.load();
        Force pull = sheet.peakRating().bearings().radial();
        Force thrust = load.forces().axial();
        double outside = pull == null
                ? 0
                : SpurGears.bearingForce(
                        pull.at(load.torque()), span + sheet.drive(OVERHANG.byDefault(span / 2)), span);
        write(
                "output",
                OUTPUT_RATING,
                radial + outside,
                axial + (thrust == null ? 0 : thrust.at(load.torque())),
                load.outputSpeed());
    }

    /** Of the stated ratings, the one with the least to spare; null where none is stated. */
    public @Nullable Rating tightest() {
        return tightest;
    }

    private void write(String shaft, Key<Double> key, double radial, double axial, double speed) {
        double life = sheet.duty(Duty.LIFE);
        sheet.source("ISO 281");
        double load = sheet.formula(
                shaft + "BearingLoad",
                Unit.NEWTON,
                factor * type.equivalentLoad(radial, axial),
                "f · max(Fr, X · Fr + Y · Fa)",
                "{} · max({}, X · {} + Y · {})",
                factor,
                radial,
                radial,
                axial);
        double atPeak = type.equivalentLoad(radial, axial)
                * sheet.load().greatestTorque()
                / sheet.load().torque();
        double required = sheet.formula(
                shaft + "RequiredRating",
                Unit.NEWTON,
                Math.max(atPeak, type.requiredRating(load, speed, life)),
                "max(Ppeak, P · max(1, 60 · n · L / 10⁶)^(1/p))",
                "max({}, {} · max(1, 60 · {} · {} / 10⁶)^(1/{}))",
                atPeak,
                load,
                speed,
                life,
                type.exponent());
        Double stated = sheet.statedDrive(key);
        if (stated != null && (tightest == null || required / stated > tightest.required() / tightest.stated())) {
            tightest = new Rating(Rounding.meeting(required, stated), stated);
        }
    }
}
