package gearwise.advisor;

import static gearwise.Designs.ADVISOR;
import static org.assertj.core.api.Assertions.assertThat;

import gearwise.advisor.result.Review;
import gearwise.advisor.result.Status;
import gearwise.design.Design;
import gearwise.design.Duty;
import gearwise.design.MotorKeys;
import gearwise.design.Segment;
import gearwise.design.Settings;
import gearwise.design.Stage;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.DoubleRange;

@PropertyDefaults(tries = 300, edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
class MachinePropertiesTest {
    private static final String SEED = "20262";

    /** From the best to the worst. A check that does not apply, or only notes something, counts as passed. */
    private static final List<Status> SEVERITY = List.of(Status.WARN, Status.UNCHECKED, Status.FAIL);

    @Provide
    Arbitrary<Settings> machines() {
        return Machines.any();
    }

    @Provide
    Arbitrary<Settings> hoists() {
        return Machines.hoists();
    }

    @Provide
    Arbitrary<Settings> conveyors() {
        return Machines.conveyors();
    }

    @Provide
    Arbitrary<Stage> parts() {
        return Arbitraries.oneOf(
                wormSets(),
                gearmotors(),
                Duties.parts("gearbox")
                        .map(box -> box.with(
                                box.settings().withStored("ratio", 30.0).withStored("ratedTorque", 60.0))));
    }

    @Provide
    Arbitrary<Stage> wormSets() {
        return Duties.parts("worm-set");
    }

    @Provide
    Arbitrary<Stage> gearmotors() {
        return Duties.parts("gearmotor");
    }

    @Provide
    Arbitrary<Double> torques() {
        return Duties.logarithmic(1, 200);
    }

    @Provide
    Arbitrary<Double> seconds() {
        return Duties.logarithmic(10, 1700);
    }

    @Property(seed = SEED)
    void statingTheRealSpeedChangesNoVerdict(
            @ForAll("machines") Settings machine,
            @ForAll("parts") Stage part,
            @ForAll @DoubleRange(min = 0.92, max = 1.08) double wanted) {
        Review open = review(Duties.design(machine, part));
        double real = open.total("outputSpeed");
        assertThat(review(Duties.design(machine.with(Duty.OUTPUT_SPEED, real), part))
                        .verdict())
                .isEqualTo(open.verdict());
        assertThat(review(Duties.design(machine.with(Duty.OUTPUT_SPEED, real * wanted), part))
                        .verdict())
                .isEqualTo(open.verdict());
    }

    @Property(seed = SEED)
    void aMechanismStartsUnderLoadWhateverTheDutySays(
            @ForAll("machines") Settings machine, @ForAll("parts") Stage part, @ForAll boolean stated) {
        assertThat(review(Duties.design(machine.with(Duty.STARTS_UNDER_LOAD, stated), part))
                        .verdict())
                .isEqualTo(review(Duties.design(machine, part)).verdict());
    }

    @Property(seed = SEED)
    void statingALongCyclesHoursChangesNoVerdict(
            @ForAll("torques") double torque,
            @ForAll("parts") Stage part,
            @ForAll @DoubleRange(min = 1, max = 23) double hours) {
        Design daily = cycle(torque, part, 3600 * hours, 3600 * (24 - hours));
        Design stated = daily.with(daily.duty().with(Settings.NONE.with(Duty.HOURS_PER_DAY, hours)));
        assertThat(review(stated).verdict()).isEqualTo(review(daily).verdict());
    }

    @Property(seed = SEED)
    void plainFiguresAndTheirCycleGetOneVerdict(
            @ForAll("torques") double torque,
            @ForAll("parts") Stage part,
            @ForAll("seconds") double run,
            @ForAll("seconds") double pause) {
        Settings plain = Settings.NONE
                .with(Duty.OUTPUT_TORQUE, torque)
                .with(Duty.STARTS_UNDER_LOAD, true)
                .with(Duty.DUTY_CYCLE, 100 * run / (run + pause))
                .with(Duty.STARTS_PER_HOUR, 3600 / (run + pause));
        assertThat(review(cycle(torque, part, run, pause)).verdict())
                .isEqualTo(review(Duties.design(plain, part)).verdict());
    }

    @Property(seed = SEED)
    void aLongerRunNeverMendsAHousingOrAMotor(
            @ForAll("torques") double torque,
            @ForAll("parts") Stage part,
            @ForAll("seconds") double run,
            @ForAll("seconds") double pause,
            @ForAll @DoubleRange(min = 1, max = 30) double times) {
        Review shorter = review(cycle(torque, part, run, pause));
        Review longer = review(cycle(torque, part, run * times, pause));
        Review slower = review(cycle(torque, part, run * times, pause * times));
        for (Review harder : List.of(longer, slower)) {
            assertNoBetter(harder, shorter, "HOUSING-TEMPERATURE", "NMS25-DUTY");
        }
    }

    @Property(seed = SEED)
    void aLongerOverloadNeverMendsAMotor(
            @ForAll("wormSets") Stage set,
            @ForAll("seconds") double run,
            @ForAll @DoubleRange(min = 1, max = 30) double times,
            @ForAll @DoubleRange(min = 1, max = 2) double overload) {
        Settings motor = Settings.NONE.with(MotorKeys.POWER, 0.37);
        double delivered = review(Duties.design(Settings.NONE, set).withMotor(motor))
                .lastStage()
                .value("outputTorque");
        assertNoBetter(
                review(cycle(overload * delivered, set, run * times, 7200).withMotor(motor)),
                review(cycle(overload * delivered, set, run, 7200).withMotor(motor)),
                "MOTOR-TORQUE",
                "MOTOR-OVERLOAD");
    }

    /** The starting torque is stated, since the catalogue motors' ratio does not grow evenly with their power. */
    @Property(seed = SEED)
    void aWeakerMotorNeverMendsItsOwnChecks(
            @ForAll("machines") Settings machine,
            @ForAll("wormSets") Stage set,
            @ForAll @DoubleRange(min = 0.06, max = 1.5) double power,
            @ForAll @DoubleRange(min = 0.2, max = 1) double share) {
        Design design = Duties.design(machine, set);
        Settings motor = Settings.NONE.with(MotorKeys.POWER, power).with(MotorKeys.STARTING_TORQUE_RATIO, 2.0);
        Review stronger = review(design.withMotor(motor));
        for (Settings weaker : List.of(
                motor.with(MotorKeys.POWER, power * share), motor.with(MotorKeys.STARTING_TORQUE_RATIO, 2 * share))) {
            assertNoBetter(review(design.withMotor(weaker)), stronger, "MOTOR-TORQUE", "MOTOR-OVERLOAD");
            assertNoBetter(review(design.withMotor(weaker)), stronger, "MOTOR-START");
        }
    }

    @Property(seed = SEED)
    void aSmallerStandardMotorNeverMendsItsStart(@ForAll("machines") Settings machine, @ForAll("wormSets") Stage set) {
        List<Integer> bySize = Stream.of(3.0, 2.2, 1.5, 1.1, 0.75, 0.55, 0.37, 0.25, 0.18, 0.12, 0.09, 0.06)
                .map(power -> severity(
                        review(Duties.design(machine, set).withMotor(Settings.NONE.with(MotorKeys.POWER, power))),
                        "MOTOR-START"))
                .toList();
        assertThat(bySize).isSorted();
    }

    @Property(seed = SEED)
    void aWeakerBrakeNeverMendsTheHold(
            @ForAll("hoists") Settings hoist,
            @ForAll("parts") Stage part,
            @ForAll @DoubleRange(min = 0.1, max = 20) double brake,
            @ForAll @DoubleRange(min = 0.1, max = 1) double share) {
        Design design = Duties.design(hoist, part);
        assertNoBetter(
                review(design.withMotor(Settings.NONE.with(MotorKeys.BRAKE_TORQUE, brake * share))),
                review(design.withMotor(Settings.NONE.with(MotorKeys.BRAKE_TORQUE, brake))),
                "BRAKE-TORQUE");
    }

    @Property(seed = SEED, tries = 1000, maxDiscardRatio = 20)
    void aConveyorOnAGearmotorWithSomeReservePassesCleanly(
            @ForAll("conveyors") Settings conveyor, @ForAll("gearmotors") Stage gearmotor) {
        Review review = review(Duties.design(conveyor, gearmotor));
        double utilisation = review.lastStage().value("utilisation");
        Assume.that(utilisation > 0.3
                && utilisation < 0.7
                && review.total("ratio") >= 15
                && !gearmotor.part().startsWith("NMS25"));
        assertThat(review.findings())
                .filteredOn(finding -> SEVERITY.contains(finding.status()))
                .isEmpty();
    }

    private static void assertNoBetter(Review harder, Review easier, String... rules) {
        assertThat(severity(harder, rules)).isGreaterThanOrEqualTo(severity(easier, rules));
    }

    private static int severity(Review review, String... rules) {
        return review.findings().stream()
                .filter(finding -> List.of(rules).contains(finding.rule()))
                .mapToInt(finding -> SEVERITY.indexOf(finding.status()))
                .max()
                .orElse(-1);
    }

    /** One run at the part's own speed, and a pause. */
    private static Design cycle(double torque, Stage part, double run, double pause) {
        Design plain = Duties.design(Settings.NONE.with(Duty.OUTPUT_TORQUE, torque), part);
        double speed = review(plain).total("outputSpeed");
        return plain.with(new Duty(Settings.NONE, List.of(new Segment(torque, speed, run), new Segment(0, 0, pause))));
    }

    private static Review review(Design design) {
        return ADVISOR.review(design, Depth.VERDICT);
    }
}
