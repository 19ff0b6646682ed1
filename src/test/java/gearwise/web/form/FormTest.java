package gearwise.web.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gearwise.Gearwise;
import gearwise.advisor.Advisor;
import gearwise.advisor.Depth;
import gearwise.advisor.result.Advice;
import gearwise.advisor.result.Review;
import gearwise.design.Design;
import gearwise.design.Duty;
import gearwise.design.Entry;
import gearwise.design.Key;
import gearwise.design.Mechanism;
import gearwise.design.Purpose;
import gearwise.design.Stage;
import gearwise.design.read.DesignSource;
import gearwise.text.Language;
import gearwise.text.Resources;
import gearwise.text.Texts;
import gearwise.units.Numbers;
import gearwise.units.Unit;
import gearwise.units.UnitSystem;
import gearwise.web.http.Query;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FormTest {
    private static final Gearwise GEARWISE = Gearwise.standard();
    private static final Advisor ADVISOR = GEARWISE.advisor();
    private static final List<Texts> READERS = Stream.of(Language.values())
            .flatMap(language -> Stream.of(UnitSystem.values()).map(units -> ADVISOR.texts(language, units)))
            .toList();

    @Test
    void aBareNumberIsInTheUnitShownBesideIt() {
        Form form = form(
                "units=imperial&duty.outputTorque=100&duty.ambient=104&duty.peakTorque=30+Nm&drive.part=A40U35&drive.housingArea=100");
        Design design = design(form);

        // 1 lbf·in is 0.112985 Nm, and 1 in² is 0.00064516 m².
        assertThat(design.duty().settings().get(Duty.OUTPUT_TORQUE)).isCloseTo(11.2985, within(1e-4));
        assertThat(design.duty().settings().get(Duty.AMBIENT)).isEqualTo(40);
        assertThat(design.duty().settings().get(Duty.PEAK_TORQUE)).isEqualTo(30);
        assertThat((Double) design.drive().get(0).settings().stated().get("housingArea"))
                .isCloseTo(0.064516, within(1e-9));
        assertThat(((Field.Figure) layout(form).loadFields().get(0).control()).unit())
                .isEqualTo("lbf·in");
    }

    @Test
    void aSwitchConvertsWhatComesOutEvenAndKeepsTheUnitOfTheRest() {
        Form imperial =
                press("units:imperial", form("duty.outputTorque=25&duty.ambient=40&duty.travel=254&duty.life=soon"));

        assertThat(imperial.fields())
                .containsOnly(
                        Map.entry("duty.outputTorque", "25 Nm"),
                        Map.entry("duty.ambient", "104"),
                        Map.entry("duty.travel", "10"),
                        Map.entry("duty.life", "soon"));
        assertThat(press("units:metric", imperial).text("duty.outputTorque")).isEqualTo("25");
        assertThat(press("lang:de", form("duty.outputTorque=1.125")).text("duty.outputTorque"))
                .isEqualTo("1,125");
    }

    @Test
    void aSwitchKeepsWhatTheReaderMadeOfAField() {
        Form german = press(
                "lang:de", form("duty.inputSpeed=1.425&duty.life=25+years&drive.family=gearbox&drive.ratio=1/30"));

        assertThat(german.fields())
                .containsEntry("duty.inputSpeed", "1425")
                .containsEntry("duty.life", "25 years")
                .containsEntry("drive.1.ratio", "30");
        assertThat(press("lang:de", form("duty.inputSpeed=1.4250")).text("duty.inputSpeed"))
                .isEqualTo("1,4250");
    }

    @Test
    void aDesignsMotorGoesIntoItsAddress() {
        Form typed = form("duty.outputTorque=25&motor.power=0.75+hp&motor.starter=inverter&drive.part=A40U35");
        Design design = ((Entry.Readable) typed.read(GEARWISE.reader())).design();

        assertThat(design.motor().stated()).containsOnlyKeys("power", "starter");
        assertThat(typed.reviewing(design).read(GEARWISE.reader()))
                .isInstanceOfSatisfying(
                        Entry.Readable.class,
                        entry -> assertThat(entry.design()).isEqualTo(design));
    }

    @Test
    void anAmbiguousPercentageStaysRefused() {
        Form form = form("duty.outputTorque=25&duty.dutyCycle=0.5&drive.part=A40U35");

        assertThat(press("lang:de", form).read(GEARWISE.reader())).isInstanceOf(Entry.Unreadable.class);
    }

    @Test
    void everyValueOfEveryUnitSurvivesEverySwitch() {
        Random random = new Random(7);
        for (Unit unit : Unit.values()) {
            Key<?> key = Key.quantity("figure", unit).within(-1e6, 1e6);
            for (int i = 0; i < 200; i++) {
                Texts from = READERS.get(random.nextInt(READERS.size()));
                Texts to = READERS.get(random.nextInt(READERS.size()));
                double number = i % 2 == 0
                        ? random.nextInt(1, 100_000) / Math.pow(10, random.nextInt(5))
                        : random.nextDouble(-50, 5000);
                String typed =
                        Numbers.plain(number).replace('.', from.language().decimalMark());
                OptionalDouble meant = Figures.read(typed, key, from);

                assertThat(meant).as("%s %s", typed, unit).isPresent();
                assertThat(Figures.read(Figures.rewrite(typed, key, from, to), key, to))
                        .as("%s %s", typed, unit)
                        .isEqualTo(meant);
            }
        }
    }

    static Stream<String> examples() {
        return Resources.list("examples").stream().filter(path -> path.matches("examples/[^/]+\\.yaml"));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExampleItsFixesAndItsCandidatesComeBackFromTheirAddresses(String path) {
        DesignSource source = DesignSource.of(Path.of(path));
        Purpose purpose = GEARWISE.reader().readAll(source, Purpose.REVIEW).get(0) instanceof Entry.Readable
                ? Purpose.REVIEW
                : Purpose.SELECT;
        Design design =
                ((Entry.Readable) GEARWISE.reader().readAll(source, purpose).get(0)).design();
        List<Review> offered = purpose == Purpose.SELECT
                ? ADVISOR.select(design, 2).candidates()
                : ADVISOR.review(design, Depth.FIXES).advice().fixes().stream()
                        .map(Advice.Fix::review)
                        .toList();

        for (Texts texts : READERS) {
            Form form = reopened(Form.of(design, purpose, texts, ADVISOR.vocabulary()));
            assertThat(design(form)).isEqualTo(design);
            READERS.forEach(
                    other -> assertThat(design(reopened(form.in(other)))).isEqualTo(design));
            for (Review review : offered) {
                Review again = ADVISOR.review(design(reopened(form.reviewing(review.design()))), Depth.VERDICT);
                assertThat(again.describe(texts)).isEqualTo(review.describe(texts));
                assertThat(again.verdict()).isEqualTo(review.verdict());
                assertThat(again.utilisation()).isEqualTo(review.utilisation());
            }
        }
    }

    @Test
    void aChainMayEndInAnOpenStage() {
        Form chain =
                press("add:stages", form("mode=select&duty.outputTorque=60&duty.outputSpeed=10&drive.part=NMS40-20"));

        assertThat(design(chain).drive()).extracting(Stage::part).containsExactly("NMS40-20", null);
        assertThat(press("raise:stages:2", chain).text("drive.2.part")).isEqualTo("NMS40-20");
        assertThat(design(press("remove:stages:1", chain)).drive()).isEmpty();
    }

    @Test
    void removingARowRenumbersTheRest() {
        Form form = press("remove:segments:1", form("duty.cycle.1.time=1&duty.cycle.7.time=2&duty.cycle.9.time=3"));

        assertThat(form.fields())
                .containsOnly(Map.entry("duty.cycle.1.time", "2"), Map.entry("duty.cycle.2.time", "3"));
    }

    @Test
    void anotherLoadKeepsWhatItAlsoTakes() {
        Form conveyor = form("duty.mechanism=conveyor&duty.mass=80&duty.friction=0.2&duty.shocks=heavy");

        assertThat(press("load:hoist", conveyor).fields())
                .containsOnly(
                        Map.entry("duty.mechanism", "hoist"),
                        Map.entry("duty.mass", "80"),
                        Map.entry("duty.shocks", "heavy"));
        assertThat(layout(press("load:cycle", conveyor)).troubled())
                .extracting(Field::path)
                .containsExactly("duty.cycle.1.outputSpeed", "duty.cycle.1.time");
    }

    @Test
    void findingOtherPartsDropsThePartAndItsOptions() {
        Form open = press(
                "open",
                form(
                        "duty.outputTorque=25&drive.part=A40U35&drive.lubricant=mineral-oil&drive.housingArea=0.1&drive.factors.f1=1"));

        assertThat(open.purpose()).isEqualTo(Purpose.SELECT);
        assertThat(open.fields()).containsOnlyKeys("duty.outputTorque", "drive.1.housingArea", "drive.1.factors.f1");
    }

    @Test
    void aStatedFieldIsShownWithItsProblemEvenWhereItHasNoPlace() {
        Layout layout = layout(form(
                "duty.outputTorque=25&duty.peakTorqe=90&drive.part=NMS40-20&drive.wheel=brass&drive.factors.zz=1"));

        assertThat(layout.troubled())
                .extracting(Field::path)
                .containsExactlyInAnyOrder("duty.peakTorqe", "drive.1.wheel", "drive.1.factors.zz");
        assertThat(layout.isOnlyUnfinished()).isFalse();
    }

    @Test
    void eachLoadOffersEveryKeyThatItTakesAndNoOtherMechanismKey() {
        for (LoadKind load : LoadKind.ALL) {
            Layout layout = layout(load.applyTo(form("")));
            Set<String> offered = Stream.of(
                            layout.loadFields().stream(),
                            layout.operation().stream(),
                            Stream.concat(layout.loadFolds().stream(), layout.folds().stream())
                                    .flatMap(fold -> fold.fields().stream()))
                    .flatMap(fields -> fields)
                    .map(field -> field.path().substring("duty.".length()))
                    .collect(Collectors.toSet());
            Mechanism mechanism = load.mechanism();

            assertThat(offered).contains("inputSpeed", "peakTorque", "life", "ambient", "brake", "maxBacklash");
            List<Key<?>> taken = mechanism == null
                    ? load.equals(LoadKind.TORQUE) ? Duty.INERTIA_KEYS : List.of()
                    : Stream.concat(mechanism.requiredKeys().stream(), mechanism.optionalKeys().stream())
                            .toList();
            assertThat(Duty.MECHANISM_KEYS)
                    .as(load.id())
                    .allMatch(key -> offered.contains(key.name()) == taken.contains(key));
            assertThat(LoadKind.class.getResource("/gearwise/web/static" + load.picture()))
                    .as(load.id())
                    .isNotNull();
            assertThat(LoadKind.of(reopened(load.applyTo(form(""))))).isEqualTo(load);
            assertThat(READERS).noneMatch(texts -> (load.label(texts) + load.help(texts)).contains("{"));
            assertThat(layout.isOnlyUnfinished()).as(load.id()).isTrue();
        }
    }

    @Test
    void aVariantStartsWithItsOwnKeyAndTakesItAwayAgain() {
        Form level = press("load:level-screw", form("duty.mass=50"));
        Form upright = press("load:lead-screw", level);

        assertThat(level.fields()).containsEntry("duty.mechanism", "lead-screw").containsEntry("duty.incline", "0");
        assertThat(layout(level).loadFields()).extracting(Field::path).contains("duty.incline", "duty.guideFriction");
        assertThat(upright.fields()).containsEntry("duty.mass", "50").doesNotContainKey("duty.incline");
        assertThat(layout(upright).loadFolds().get(0).fields())
                .filteredOn(field -> field.path().equals("duty.incline"))
                .extracting(field -> ((Field.Figure) field.control()).fallback())
                .containsExactly("90");
    }

    @Test
    void aVariantAsksForWhatMakesItOne() {
        Form axis = form("duty.mechanism=travelling-axis&duty.mass=50&duty.friction=0.1&duty.linearSpeed=0.5");
        Form timed = press("load:timed-move", axis);

        assertThat(layout(press("load:inclined-axis", axis)).troubled())
                .extracting(Field::path)
                .containsExactly("duty.incline");
        assertThat(layout(timed).troubled()).extracting(Field::path).containsExactly("duty.distance", "duty.moveTime");
        assertThat(layout(timed).loadFolds()).noneMatch(Fold::isOpen);
        assertThat(layout(form(timed.address().substring("/design?".length()) + "&duty.distance=900&duty.moveTime=3"))
                        .troubled())
                .isEmpty();
    }

    @Test
    void aDesignOpensAsTheKindOfLoadThatItIs() {
        String hoist = "drive.part=A63U48&duty.mechanism=hoist&duty.mass=80&duty.diameter=160&duty.falls=";

        assertThat(Stream.of(hoist + 1, hoist + 4, "drive.part=A63U48&motor.power=0.37"))
                .map(query -> Form.of(design(form(query)), Purpose.REVIEW, Texts.english(), ADVISOR.vocabulary()))
                .map(opened -> LoadKind.of(opened).id())
                .containsExactly("hoist", "rope-falls", "motor");
    }

    @Test
    void theMotorIsFoldedAwayUntilItIsStatedOrStandsForTheLoad() {
        assertThat(layout(form("duty.outputTorque=20")).motor().isOpen()).isFalse();
        assertThat(layout(form("duty.outputTorque=20&motor.brakeTorque=2"))
                        .motor()
                        .isOpen())
                .isTrue();
        assertThat(layout(press("load:motor", form("drive.part=A63U48"))).troubled())
                .extracting(Field::path)
                .containsExactly("motor.power");
    }

    private static Form form(String query) {
        Query parsed = Query.parse(query);
        return Form.of(
                parsed,
                ADVISOR.texts(parsed.choice("lang", Language.EN), parsed.choice("units", UnitSystem.METRIC)),
                ADVISOR.vocabulary());
    }

    private static Form reopened(Form form) {
        return form(form.address().substring("/design?".length()));
    }

    private static Form press(String button, Form form) {
        return reopened(Edit.apply(button, form, ADVISOR).form());
    }

    private static Design design(Form form) {
        Entry entry = form.read(GEARWISE.reader());
        assertThat(entry).as(() -> form.address() + layout(form).troubled()).isInstanceOf(Entry.Readable.class);
        return ((Entry.Readable) entry).design();
    }

    private static Layout layout(Form form) {
        return Layout.of(
                form,
                form.read(GEARWISE.reader()) instanceof Entry.Unreadable unreadable
                        ? unreadable.problems()
                        : List.of());
    }
}
