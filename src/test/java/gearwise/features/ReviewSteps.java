package gearwise.features;

import static org.assertj.core.api.Assertions.assertThat;

import gearwise.advisor.result.Advice;
import gearwise.advisor.result.Finding;
import gearwise.advisor.result.Invalid;
import gearwise.advisor.result.Selection;
import gearwise.advisor.result.StageResult;
import gearwise.family.Figure;
import gearwise.text.Spelling;
import gearwise.units.BadQuantity;
import gearwise.units.DecimalMark;
import gearwise.units.QuantityParser;
import gearwise.units.Unit;
import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Then;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Steps that check a review. An expected figure holds to the digits that it is written with. */
public class ReviewSteps {
    private static final Pattern NUMBER = Pattern.compile("(-?\\d+(?:\\.\\d+)?) ?(.*)");

    private final World world;

    public ReviewSteps(World world) {
        this.world = world;
    }

    @Then("the verdict is {word}")
    public void verdict(String verdict) {
        assertThat(Spelling.of(world.outcome().verdict()))
                .as(() -> Sentences.of(world.outcome(), World.english())
                        .limit(40)
                        .toList()
                        .toString())
                .isEqualTo(verdict);
    }

    @Then("^([A-Z][A-Z0-9-]+) gives (pass|note|warn|unchecked|fail|waived|no finding)(?: at stage (\\d))?$")
    public void status(String rule, String status, Integer stage) {
        List<Finding> found = findings(rule)
                .filter(finding -> stage == null || finding.stage() == stage)
                .toList();
        assertThat(found.stream().map(finding -> Spelling.of(finding.status())))
                .as(() -> rule + ": "
                        + found.stream()
                                .map(finding -> finding.message(World.english()))
                                .toList())
                .containsExactlyElementsOf(status.equals("no finding") ? List.of() : List.of(status));
    }

    @Then("{word} says {string}")
    public void message(String rule, String words) {
        assertThat(findings(rule).map(finding -> finding.message(World.english())))
                // "up to 12." must not be found in "up to 12.1".
                .anySatisfy(text -> assertThat(text)
                        .containsPattern(Pattern.quote(words) + (words.endsWith(".") ? "(?!\\d)" : "")));
    }

    @Then("the remedy for {word} says {string}")
    public void remedy(String rule, String words) {
        assertThat(findings(rule).map(finding -> finding.remedy(World.english())))
                .anySatisfy(text -> assertThat(text).contains(words));
    }

    @Then("the remedy for {word} leaves out {string}")
    public void remedyWithout(String rule, String words) {
        assertThat(findings(rule).map(finding -> finding.remedy(World.english())))
                .isNotEmpty()
                .allSatisfy(text -> assertThat(text).isNotBlank().doesNotContain(words));
    }

    @Then("^the (?!load's|whole drive's)(.+?)(?: of stage (\\d))? comes to (.+)$")
    public void value(String name, Integer stage, String expected) {
        check(Figure.named(World.camel(name), stage(stage).values()), name, expected);
    }

    @Then("the values are:")
    public void values(DataTable table) {
        table.asLists().forEach(row -> value(row.get(0), null, row.get(1)));
    }

    @Then("^the load's (.+?) comes to (.+)$")
    public void load(String name, String expected) {
        check(Figure.named(World.camel(name), world.review().load()), name, expected);
    }

    @Then("^the whole drive's (.+?) comes to (.+)$")
    public void total(String name, String expected) {
        check(Figure.named(World.camel(name), world.review().totals()), name, expected);
    }

    @Then("^the factor (.+?) is shown beside the table's (.+)$")
    public void ownFactor(String name, double table) {
        assertThat(Figure.named(World.camel(name), stage(null).values()).tableValue())
                .isEqualTo(table);
    }

    @Then("^the (.+?)(?: of stage (\\d))? reads \"(.*)\"$")
    public void detail(String name, Integer stage, String words) {
        assertThat(stage(stage).details().stream()
                        .filter(detail -> detail.name().equals(World.camel(name)))
                        .map(detail -> World.english().term(detail.value())))
                .anySatisfy(text -> assertThat(text).contains(words));
    }

    @Then("the locking is {word}")
    public void locking(String kind) {
        assertThat(Spelling.of(world.review().locking())).isEqualTo(kind);
    }

    @Then("^the (.+?) is assumed to be (.+)$")
    public void assumed(String key, String shown) {
        assertThat(world.review().assumptions().stream()
                        .filter(assumption -> assumption.key().name().equals(World.camel(key)))
                        .map(assumption -> assumption.show(World.english())))
                .containsExactly(shown);
    }

    @Then("the report lists {string} as not checked")
    public void notChecked(String words) {
        assertThat(world.review().notChecked().stream().map(World.english()::of))
                .anySatisfy(text -> assertThat(text).contains(words));
    }

    @Then("the report shows the correction {string}")
    public void correction(String words) {
        assertThat(stage(null).corrections().stream().map(correction -> correction.describe(World.english())))
                .anySatisfy(text -> assertThat(text).contains(words));
    }

    @Then("the design is refused with {string}")
    public void refused(String words) {
        assertThat(world.outcome()).isInstanceOf(Invalid.class);
        assertThat(Sentences.of(world.outcome(), World.english()))
                .anySatisfy(text -> assertThat(text).contains(words));
    }

    @Then("a fix says {string}")
    public void fix(String words) {
        assertThat(fixes()).anySatisfy(text -> assertThat(text).contains(words));
    }

    @Then("a fix says only {string}")
    public void wholeFix(String sentence) {
        assertThat(fixes()).contains(sentence);
    }

    @Then("every fix says {string}")
    public void everyFix(String words) {
        assertThat(fixes()).isNotEmpty().allSatisfy(text -> assertThat(text).contains(words));
    }

    @Then("no fix says {string}")
    public void noFixSays(String words) {
        assertThat(fixes()).noneSatisfy(text -> assertThat(text).contains(words));
    }

    @Then("no fix is offered")
    public void noFix() {
        assertThat(world.review().advice().fixes()).isEmpty();
    }

    @Then("^the design holds up to (.+), where ([A-Z0-9-]+) binds$")
    public void headroom(String torque, String rule) {
        Advice.Headroom headroom = world.review().advice().headroom();
        assertClose(headroom.torque(), Unit.NM, "headroom", torque);
        assertThat(headroom.rule()).isEqualTo(rule);
    }

    private Stream<String> fixes() {
        return world.review().advice().fixes().stream()
                .filter(fix -> fix.review().verdict().holds())
                .map(fix -> World.english().of(fix.change()));
    }

    private Stream<Finding> findings(String rule) {
        assertThat(Bench.advisor().rules().find(rule)).as("the rule " + rule).isPresent();
        List<Finding> all = world.outcome() instanceof Selection selection
                ? selection.notes()
                : world.review().findings();
        return all.stream().filter(finding -> finding.rule().equals(rule));
    }

    private StageResult stage(Integer number) {
        return number == null
                ? world.review().lastStage()
                : world.review().stages().get(number - 1);
    }

    static void check(Figure figure, String name, String expected) {
        if (expected.equals("nothing known")) {
            assertThat(figure).as(name).isNull();
        } else {
            assertThat(figure).as(name).isNotNull();
            assertClose(figure.value(), figure.unit(), name, expected);
        }
    }

    private static void assertClose(double actual, Unit unit, String name, String expected) {
        Matcher parts = NUMBER.matcher(expected);
        assertThat(parts.matches()).as(expected + " is a figure").isTrue();
        BigDecimal number = new BigDecimal(parts.group(1));
        BigDecimal half = number.ulp().multiply(new BigDecimal("0.5000001"));
        assertThat(actual)
                .as(name)
                .isBetween(
                        read(number.subtract(half), parts.group(2), unit),
                        read(number.add(half), parts.group(2), unit));
    }

    private static double read(BigDecimal number, String symbol, Unit unit) {
        if (symbol.isEmpty() || symbol.equals(unit.symbol())) {
            return number.doubleValue();
        }
        try {
            return QuantityParser.parse(number.toPlainString() + " " + symbol, unit, DecimalMark.POINT);
        } catch (BadQuantity e) {
            throw new AssertionError(symbol + " is no unit for a figure in " + unit, e);
        }
    }
}
