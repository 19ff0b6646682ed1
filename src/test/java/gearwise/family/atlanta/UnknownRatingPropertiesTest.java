package gearwise.family.atlanta;

import static org.assertj.core.api.Assertions.assertThat;

import gearwise.advisor.Advisor;
import gearwise.advisor.Depth;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.StageResult;
import gearwise.advisor.result.Verdict;
import gearwise.design.Design;
import gearwise.design.Duty;
import gearwise.design.Purpose;
import gearwise.design.Settings;
import gearwise.design.Shocks;
import gearwise.design.Stage;
import gearwise.design.Waiver;
import gearwise.text.Spelling;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** However light the load, whatever is waived and whichever factors the engineer sets, an unknown rating holds only by a standard or a smaller pinion. */
class UnknownRatingPropertiesTest {
    private static final Advisor ADVISOR = Advisor.standard();

    /** Rack, pinion and teeth: the ten ratings that the scan has lost, then pairs that no table lists. */
    private static final List<String> UNRATED = List.of(
            "35 30 100,soft,20",
            "35 30 050,soft,22",
            "36 94 100,soft,25",
            "35 40 100,soft,15",
            "35 41 100,hardened,20",
            "35 41 200,hardened,22",
            "35 41 050,hardened,25",
            "35 50 100,soft,12",
            "35 50 050,soft,15",
            "35 50 025,soft,18",
            "37 06 100,soft,20",
            "37 08 200,hardened,25",
            "35 21 100,hardened,27",
            "35 31 100,hardened,30",
            "35 50 100,hardened,36",
            "35 21 100,soft,20",
            "26 20 100,plastic,40");

    private static final List<String> PLASTIC_READINGS = List.of("thermalValue", "bendingTorque");

    @Property(tries = 400, seed = "20")
    void aRackWithNoRatingHoldsOnlyWithinWhatIsAssured(@ForAll("unratedRacks") Design design) {
        StageResult stage = ADVISOR.review(design, Depth.VERDICT).lastStage();
        Double assured = stage.value("assuredTorque");
        boolean bySmaller = assured != null && stage.value("requiredTorque") <= assured;
        if (!bySmaller && !(stage.part().startsWith("37") && hasSafeties(design))) {
            assertNeverHolds(design);
        }
    }

    @Property(tries = 300, seed = "21")
    void aSpurPairWithNoDiagramHoldsOnlyWithItsSafeties(@ForAll("unreadSpurPairs") Design design) {
        if (!hasSafeties(design)) {
            assertNeverHolds(design);
        }
    }

    @Property(tries = 400, seed = "22")
    void aDryPlasticPairWithNoRollingTorqueNeverHolds(@ForAll("unreadPlasticPairs") Design design) {
        assertNeverHolds(design);
    }

    @Provide
    Arbitrary<Design> unratedRacks() {
        return designs("rack", Arbitraries.of(UNRATED).map(line -> {
            String[] cells = line.split(",");
            return stage("rack", Map.of("pinion", cells[1], "pinionTeeth", Double.valueOf(cells[2])))
                    .withPart(cells[0]);
        }));
    }

    @Provide
    Arbitrary<Design> unreadSpurPairs() {
        return designs(
                "spur",
                Combinators.combine(pairs("spur"), Arbitraries.of(Spelling.all(SpurMaterial.class)))
                        .as((pair, material) -> pair.with(pair.settings().withStored("material", material))));
    }

    @Provide
    Arbitrary<Design> unreadPlasticPairs() {
        return designs(
                "plastic-spur",
                Combinators.combine(
                                pairs("plastic-spur"),
                                Arbitraries.of(PLASTIC_READINGS).set().ofMaxSize(2))
                        .as((pair, read) -> {
                            Settings settings = pair.settings().with(PairKeys.FACE_WIDTH, 20.0);
                            for (String reading : read) {
                                settings = settings.withStored(reading, 100.0);
                            }
                            return pair.with(settings);
                        }));
    }

    private static boolean hasSafeties(Design design) {
        StageResult stage = ADVISOR.review(design, Depth.VERDICT).lastStage();
        Double pitting = stage.value("pittingSafety");
        return pitting != null && pitting >= 1 && stage.value("rootSafety") >= 1.4;
    }

    private static void assertNeverHolds(Design design) {
        assertThat(ADVISOR.vocabulary().objections(design, Purpose.REVIEW)).isEmpty();
        Review review = ADVISOR.review(design, Depth.VERDICT);
        List<Waiver> everything = review.findings().stream()
                .map(finding -> new Waiver(finding.rule(), "accepted"))
                .toList();
        Design waived = new Design(design.name(), design.duty(), design.drive(), everything, Map.of());

        assertThat(review.verdict()).isIn(Verdict.INCOMPLETE, Verdict.FAIL);
        assertThat(ADVISOR.review(waived, Depth.VERDICT).verdict()).isIn(Verdict.INCOMPLETE, Verdict.FAIL);
    }

    private static Arbitrary<Stage> pairs(String family) {
        Arbitrary<Double> teeth = Arbitraries.integers().between(8, 130).map(Integer::doubleValue);
        return Combinators.combine(Arbitraries.of(0.5, 1.0, 2.0, 3.0, 8.0), teeth, teeth)
                .as((module, pinion, wheel) ->
                        stage(family, Map.of("module", module, "pinionTeeth", pinion, "wheelTeeth", wheel)));
    }

    private static Arbitrary<Design> designs(String family, Arbitrary<Stage> stages) {
        Arbitrary<Map<String, Double>> factors = Arbitraries.maps(
                        Arbitraries.of(ADVISOR.vocabulary().factors(family)), spread(-2, 1))
                .ofMaxSize(3);
        return Combinators.combine(stages, factors, spread(-3, 4), spread(0, 3.8), Arbitraries.of(Shocks.class))
                .as((stage, own, torque, speed, shocks) -> {
                    Settings duty = Settings.NONE
                            .with(Duty.OUTPUT_TORQUE, torque)
                            .with(family.equals("rack") ? Duty.OUTPUT_SPEED : Duty.INPUT_SPEED, speed)
                            .with(Duty.SHOCKS, shocks);
                    Stage drive = new Stage(stage.part(), stage.families(), stage.settings(), own);
                    return new Design("unknown", new Duty(duty, List.of()), List.of(drive), List.of(), Map.of());
                });
    }

    /** Values spread evenly over the powers of ten. */
    private static Arbitrary<Double> spread(double leastPower, double greatestPower) {
        return Arbitraries.doubles().between(leastPower, greatestPower).map(power -> Math.pow(10, power));
    }

    private static Stage stage(String family, Map<String, Object> settings) {
        return new Stage(null, List.of(family), new Settings(settings), Map.of());
    }
}
