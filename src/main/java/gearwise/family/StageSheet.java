package gearwise.family;

import gearwise.catalog.Correction;
import gearwise.design.Duty;
import gearwise.design.Key;
import gearwise.design.Settings;
import gearwise.design.Stage;
import gearwise.formulas.Dynamics;
import gearwise.formulas.Rotation;
import gearwise.formulas.WormMesh;
import gearwise.text.Message;
import gearwise.units.Rounding;
import gearwise.units.Span;
import gearwise.units.Unit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The working of one stage. It starts with {@code outputTorque}, {@code outputSpeed}, {@code inputSpeed} and
 * {@code ratio}. The advisor reads these values back where the family writes them:
 *
 * <ul>
 *   <li>{@code efficiency}, through {@link #efficiency}; {@code startingEfficiency};
 *   <li>{@code serviceFactor}, {@code permissibleTorque} and {@code utilisation}, a fraction that is over 1 only where a
 *       rule fails the stage, because a chain search prunes by it. Where it is taken of a cautious bound, and the
 *       stage is only unchecked above that, {@code leastUtilisation} is the one that fails it;
 *   <li>{@code size} in mm; {@code backlash} and the {@code outputDiameter} that it is measured at, in mm;
 *   <li>{@code minimumElementDiameter}, which a fix tries for a pulley that is too small.
 * </ul>
 *
 * <p>A family also says what peak the stage {@link #bears}.
 */
public final class StageSheet extends Worksheet {
    private final int number;
    private final int stages;
    private final Stage stage;
    private final Load load;
    private final Limits limits;
    private final List<Detail> details = new ArrayList<>();
    private final List<Correction> corrections = new ArrayList<>();
    private final List<Message> notChecked = new ArrayList<>();
    private final @Nullable Motor motor;
    private String part;
    private @Nullable String maker;
    private boolean strengthLeftOpen;
    private @Nullable Double teethPeak;
    private @Nullable Double breakingPeak;
    private PeakRating.@Nullable Bearings bearings;
    private @Nullable Span startingEfficiency;
    private @Nullable Seat seat;
    private Seat.@Nullable Shaft outputShaft;
    private @Nullable Supplier<HeatCurve> heatCurve;
    private @Nullable Message variant;
    private @Nullable Message serviceFactorBasis;
    private @Nullable Supplier<Sketch> sketch;

    public StageSheet(
            int number, int stages, Stage stage, Settings duty, Load load, @Nullable Motor motor, Limits limits) {
        super(duty);
        this.motor = motor;
        this.number = number;
        this.stages = stages;
        this.stage = stage;
        this.load = load;
        this.limits = limits;
        this.part = stage.part() == null ? stage.family() : stage.part();
    }

    /** The stage's place from the motor, from 1. */
    public int number() {
        return number;
    }

    /** Whether the stage is one of several. */
    public boolean inChain() {
        return stages > 1;
    }

    public Stage stage() {
        return stage;
    }

    public Load load() {
        return load;
    }

    /** The motor of a stage that brings its own. */
    public Motor motor() {
        return Objects.requireNonNull(motor, "the drive has no motor");
    }

    /** A limit that a rule sets, for a calculation that needs it. */
    public double limit(String name) {
        return limits.value(name);
    }

    /** A drive key's value, or its default. */
    public <T> T drive(Key<T> key) {
        if (!stage.settings().has(key)) {
            assume(new Assumption(key, Objects.requireNonNull(key.fallback(), key.name()), number, stage.family()));
        }
        return stage.settings().get(key);
    }

    /** A drive key's value, or null where it is not stated. */
    public <T> @Nullable T statedDrive(Key<T> key) {
        return stage.settings().find(key);
    }

    /** Writes a factor from a table, or the engineer's own value beside it, and returns the one that counts. */
    public double factor(String name, double tableValue) {
        return factor(new Figure(name, tableValue, Unit.NONE, currentSource()));
    }

    /** As {@link #factor(String, double)} for a factor that a formula gives. */
    public double factor(String name, double value, String formula, String pattern, double... terms) {
        return factor(new Figure(name, value, Unit.NONE, currentSource(), formula, pattern, terms));
    }

    /** Whether the engineer gives an own value for the factor. */
    public boolean overrides(String factor) {
        return stage.factors().containsKey(factor);
    }

    /** Writes the efficiency, and the input torque and power that follow from it. */
    public double efficiency(double value) {
        double efficiency = value("efficiency", Unit.NONE, value);
        double ratio = load.inputSpeed() / load.outputSpeed();
        double torque = formula(
                "inputTorque",
                Unit.NM,
                Dynamics.inputTorque(load.torque(), ratio, efficiency),
                "T / (i · η)",
                "{} / ({} · {})",
                load.torque(),
                ratio,
                efficiency);
        formula(
                "inputPower",
                Unit.KW,
                Rotation.power(torque, load.inputSpeed()),
                "T1 · n1 / 9550",
                "{} · {} / 9550",
                torque,
                load.inputSpeed());
        return efficiency;
    }

    /** Gives the range of a starting efficiency that the maker does not state. */
    public void startingEfficiency(Span range) {
        startingEfficiency = range;
    }

    /**
     * Writes the short torque that the teeth are sure to bear at the output.
     *
     * @param breaking the torque that they are known not to bear; null where the maker is silent
     */
    public void bears(double peak, @Nullable Double breaking) {
        teethPeak = value("bearablePeak", Unit.NM, peak);
        breakingPeak = breaking;
    }

    /** Bounds a stated life of a housed worm unit whose maker gives none, by the life law of Framo Morat's sets. */
    public void wearsLikeAWormSet(double permissibleTorque) {
        if (statedDuty(Duty.LIFE) != null && load.torque() > 0) {
            double rated = limit("borrowedRatedLife");
            source("Framo Morat, Torque and lifetime factors (reading)");
            formula(
                    "boundLife",
                    Unit.HOURS,
                    WormMesh.life(rated, permissibleTorque, load.torque()),
                    "L0 · (Tperm / T)²",
                    "{} · ({} / {})²",
                    rated,
                    permissibleTorque,
                    load.torque());
        }
    }

    /** Says that the stage's own strength is listed as not checked, so that a start or a stop need not ask for it. */
    public void leaveStrengthOpen(String bundleKey) {
        strengthLeftOpen = true;
        notChecked(bundleKey);
    }

    public boolean strengthLeftOpen() {
        return strengthLeftOpen;
    }

    /** Says what the output bearings bear, for a stage that has bearings of its own. */
    public void bearings(PeakRating.Bearings rated) {
        bearings = rated;
    }

    /** Describes the pinion on the input shaft. */
    public void seat(Seat pinion) {
        seat = pinion;
    }

    /** Gives the output shaft's diameter; with none, a typical one for the centre distance stands in. */
    public void outputShaft(@Nullable Double diameter, double centreDistance) {
        outputShaft = new Seat.Shaft(
                diameter != null ? diameter : Rounding.settle(limit("typicalShaftShare") * centreDistance),
                diameter != null);
    }

    /** Gives the housing's temperature over a cycle; it is followed only for a report that shows it. */
    public void heatCurve(Supplier<HeatCurve> curve) {
        heatCurve = curve;
    }

    /** Writes the share of the permissible torque that the required one takes. */
    public double utilisation(double required, double permissible) {
        return formula("utilisation", Unit.NONE, required / permissible, "T / Tperm", "{} / {}", required, permissible);
    }

    /** Names a stage that has no catalogue name, in a way that needs no translation, such as {@code m3 z20/40}. */
    public void part(String name) {
        part = name;
    }

    /** Names the maker of a part from an office's table. */
    public void maker(String name) {
        maker = name;
    }

    /** Null for a part of the family's own maker. */
    public @Nullable String maker() {
        return maker;
    }

    /** Says in a few words how the part is built or run, such as "synthetic oil"; it follows the part's name. */
    public void variant(Message words) {
        variant = words;
    }

    /** Says in a few words what the maker's service factor counts for this duty, to compare the makers. */
    public void serviceFactorBasis(Message words) {
        serviceFactorBasis = words;
    }

    /** Adds a fact in words, such as an order code; the value is a term as a {@code Message} takes it. */
    public void detail(String name, Object value) {
        details.add(new Detail(name, value));
    }

    /** Says that the result rests on these corrected or doubtful catalogue figures. */
    public void restsOn(List<Correction> found) {
        corrections.addAll(found);
    }

    /** Lists something that this family's method leaves unchecked, and that the duty does not ask for. */
    public void notChecked(String bundleKey) {
        notChecked.add(Message.of(bundleKey));
    }

    /** Gives the drawing of the parts; it is made only for a report that shows it. */
    public void sketch(Supplier<Sketch> drawing) {
        sketch = drawing;
    }

    /** Where the stage has no bearings of its own, they are those that the engineer rates. */
    public PeakRating peakRating() {
        return new PeakRating(
                teethPeak,
                breakingPeak,
                bearings != null
                        ? bearings
                        : new PeakRating.Bearings(
                                ElementLoads.radial(load, limits),
                                statedDrive(OwnBearings.RADIAL),
                                load.forces().axial(),
                                statedDrive(OwnBearings.AXIAL)));
    }

    /** As written; else the running efficiency, and 1 where that is not known either. */
    public Span startingEfficiency() {
        if (startingEfficiency != null) {
            return startingEfficiency;
        }
        Double written = valueOf("startingEfficiency");
        return Span.exactly(written != null ? written : Objects.requireNonNullElse(valueOf("efficiency"), 1.0));
    }

    public @Nullable Seat seat() {
        return seat;
    }

    public Seat.@Nullable Shaft outputShaft() {
        return outputShaft;
    }

    public @Nullable Supplier<HeatCurve> heatCurve() {
        return heatCurve;
    }

    public String part() {
        return part;
    }

    public @Nullable Message variant() {
        return variant;
    }

    public @Nullable Message serviceFactorBasis() {
        return serviceFactorBasis;
    }

    public List<Detail> details() {
        return Collections.unmodifiableList(details);
    }

    public List<Correction> corrections() {
        return Collections.unmodifiableList(corrections);
    }

    public List<Message> notChecked() {
        return Collections.unmodifiableList(notChecked);
    }

    public @Nullable Supplier<Sketch> sketch() {
        return sketch;
    }

    private double factor(Figure table) {
        Double own = stage.factors().get(table.name());
        return add(own == null ? table : new Figure(table, own));
    }
}
