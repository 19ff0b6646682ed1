package gearwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import gearwise.advisor.Advisor;
import gearwise.advisor.facts.ValueNames;
import gearwise.advisor.rules.Clause;
import gearwise.advisor.rules.RuleBook;
import gearwise.text.Language;
import gearwise.units.UnitSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Slips in an office's rules: none lets a design pass, and each is told by its place. */
class HouseRuleFaultsTest {
    /** Takes line 1, so that a test's own text starts at line 2. */
    private static final String HEAD = "package gearwise.rules.house; import gearwise.advisor.facts.*; "
            + "import gearwise.family.Limit; import gearwise.advisor.rules.*; global Findings findings;\n";

    private static final String ENDLESS = "function double deeper(double x) { return 1 + deeper(x); }\n";

    @TempDir
    Path folder;

    @Test
    void everyWayOfSayingNoForbidsTheWaiverForTheWholeId() throws IOException {
        Run run = review("""
                rule "A" @id("H-A") @waivable(false) when $d : Drive() then findings.fail( $d ); end
                rule "B" @id("H-B") @waivable("false") when $d : Drive() then findings.fail( $d ); end
                rule "C" @id("H-C") @waivable("No") when $d : Drive() then findings.fail( $d ); end
                rule "D cold" @id("H-D") @waivable("no") when $d : Drive( ambient < 0 ) then findings.fail( $d ); end
                rule "D" @id("H-D") when $d : Drive() then findings.fail( $d ); end
                rule "E" @id("H-E") @waivable(true) when $d : Drive() then findings.fail( $d ); end
                rule "F" @id("H-F") when $d : Drive() then findings.fail( $d ); end
                """, """
                waivers: [{rule: H-A, reason: Tested}, {rule: H-B, reason: Tested}, {rule: H-C, reason: Tested},
                  {rule: H-D, reason: Tested}, {rule: H-E, reason: Tested}, {rule: H-F, reason: Tested}]
                """);

        assertThat(houseFindings(run))
                .map(finding -> finding.get("status").asString())
                .containsExactly("fail", "fail", "fail", "fail", "waived", "waived");
        assertThat(run.status()).isEqualTo(1);
    }

    @Test
    void aBuiltInIdForbidsAWaiverOnlyWhereItsRatingIsMissing() {
        assertThat(RuleBook.builtIn().clauses())
                .filteredOn(clause -> clause.id().equals("SWE-TORQUE"))
                .map(Clause::waivable)
                .contains(true, false);
    }

    @Test
    void aWaivableThatIsNeitherYesNorNoIsRefusedAtItsLine() throws IOException {
        Run run = review("""
                rule "Sound one" @id("H-A") @waivable("no") when Drive() then end
                rule "Sound" @id("H-B")
                    @waivable("never")
                when Drive() then end
                rule "Empty" @id("H-C") @waivable("") when Drive() then end
                rule "Misspelt" @id("H-D") @waiveable("no") when Drive() then end
                """, "");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err())
                .contains("office.drl:4: in the rule \"Sound\", write @waivable", "office.drl:6", "office.drl:7")
                .doesNotContain("office.drl:2");
    }

    @Test
    void aMisspeltValueOrLimitIsRefusedAtItsLine() throws IOException {
        Run run = review("""
                // value("inAComment") is no use of a name.
                rule "Play" @id("H-A") when
                    AnyStage( value("bakclash") > 0.2, value("f1") > 1, value("f9") > 1 )
                    Limit( name == "phenolicSlidingSped" )
                then end
                """, "");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err().replaceAll("\\s+", " "))
                .contains("office.drl:4: No stage has a value named \"bakclash\". Did you mean backlash?")
                .contains("named \"f9\".", "office.drl:5", "Did you mean phenolicSlidingSpeed?")
                .doesNotContain("inAComment", "\"f1\"", "\"f9\". Did");
    }

    @Test
    void aMisspeltNameThatIsPutTogetherMakesTheDesignInvalid() throws IOException {
        Run run = review("""
                rule "Play" @id("H-A") when $s : AnyStage( value("bak" + "clash") > 0.2 ) then findings.fail( $s ); end
                """, "");

        assertThat(run.status()).isEqualTo(2);
        assertThat(error(run)).contains("A house rule broke", "Did you mean backlash?");
    }

    @Test
    void aValueOfAnotherFamilyIsMerelyUnknown() throws IOException {
        Run run = review("""
                rule "Factors" @id("H-A") when $s : AnyStage( value("KA") == null, value("f1") == 1.0 )
                then findings.note( $s ); end
                """, "");

        assertThat(houseFindings(run)).hasSize(1);
        Advisor.standard()
                .families()
                .forEach(family -> assertThat(ValueNames.all()).containsAll(family.factors()));
    }

    @Test
    void aMissingSemicolonIsOneShortLineWithItsPlace() throws IOException {
        Run run = review("""
                rule "Sound" @id("H-A") when $d : Drive() then findings.note( $d ); end
                rule "Unended" @id("H-B")
                when
                    $d : Drive()
                then
                    // A comment, then a blank line.

                    double most = 3;
                    findings.warn( $d )
                end
                """, "");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err().replace(folder.toString(), ""))
                .contains("office.drl:10: ", "Is a \";\" missing?")
                .hasSizeLessThan(200);
    }

    @Test
    void aMissingSemicolonBetweenStatementsIsPlacedAtTheFirst() throws IOException {
        Run run = review("""
                rule "Unended" @id("H-B")
                when
                    $d : Drive()
                then
                    double most = 3
                    findings.warn( $d );
                end
                """, "");

        assertThat(run.err()).contains("office.drl:6: ", "Is a \";\" missing?");
    }

    @Test
    void everyValueOfTheExamplesHasAKnownName() {
        List<String> names = Run.of("review", "examples", "-f", "json").json().findValues("stages").stream()
                .flatMap(JsonNode::valueStream)
                .flatMap(stage -> stage.path("values").propertyNames().stream())
                .toList();

        assertThat(names).contains("backlash", "KA");
        assertThat(ValueNames.all()).containsAll(names);
    }

    @Test
    void aMissingSemicolonInAFunctionIsPlacedToo() throws IOException {
        Run run = review("""
                function double half(double x) {
                    return x / 2;
                }
                function double twice(double x) {
                    // A comment.
                    double factor = 2;
                    // Another.
                    return x * factor
                }
                rule "Sound" @id("H-A") when $d : Drive() then findings.note( $d ); end
                """, "");

        assertThat(run.err()).contains("office.drl:9: ", "Is a \";\" missing?").doesNotContain("javaparser");
    }

    @Test
    void recursionInAConsequenceIsThatRulesFault() throws IOException {
        Run run = review(ENDLESS + """
                rule "Deep" @id("H-A") when Drive() then deeper( 1 ); end
                """, "");

        assertThat(run.status()).isEqualTo(2);
        assertThat(error(run)).contains("office.drl:3: the rule \"Deep\" uses a function that calls itself");
    }

    @Test
    void recursionInAConditionIsThatRulesFault() throws IOException {
        Run run = review(ENDLESS + """
                rule "Sound" @id("H-A") when $d : Drive() then findings.note( $d ); end
                rule "Deep" @id("H-B") when Drive( deeper( ambient ) > 1 ) then end
                """, "");

        assertThat(error(run)).contains("office.drl:4: the rule \"Deep\"");
    }

    @Test
    void recursionInSettingALimitStopsTheRun() throws IOException {
        Run run = review(ENDLESS + """
                rule "Deep" @id("H-A") when LimitTable() then deeper( 1 ); end
                """, "");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("office.drl:3: the rule \"Deep\"");
    }

    @Test
    void aBundleServesItsOwnLanguageAlone() throws IOException {
        Files.writeString(folder.resolve("office.drl"), HEAD + "rule \"A\" @id(\"H-A\") when Drive() then end");
        Files.writeString(folder.resolve("messages.properties"), "H-A.title = Reserve kept");
        Files.writeString(folder.resolve("messages_fr.properties"), "H-A.title = Réserve\nH-A.warn = Attention");
        Files.writeString(folder.resolve("messages_pt_BR.properties"), "H-A.title = Reserva");
        Files.writeString(folder.resolve("messages_de_CH.properties"), "H-A.title = Reserve gewahrt");
        Files.writeString(folder.resolve("more_texts.properties"), "H-A.reason = Loads grow.");

        RuleBook rules = RuleBook.withHouseRules(folder);

        var english = rules.texts(Language.EN, UnitSystem.METRIC);
        assertThat(english.of("H-A.title")).isEqualTo("Reserve kept");
        assertThat(english.of("H-A.reason")).isEqualTo("Loads grow.");
        assertThat(english.has("H-A.warn")).isFalse();
        assertThat(rules.texts(Language.DE, UnitSystem.METRIC).of("H-A.title")).isEqualTo("Reserve gewahrt");
    }

    @Test
    void theWholeLanguageWorksFromTheCacheAsOnTheFirstRun() throws IOException {
        String drl = """
                declare Mark count : int end
                function int next(int count) { return count + 1; }
                query "marks" $mark : Mark() end
                rule "Start" @id("H-A") when Drive() then insert( new Mark( 0 ) ); end
                rule "Count" @id("H-A") dialect "mvel" when $m : Mark( count < 3 )
                then modify( $m ) { setCount( next( $m.getCount() ) ) } end
                rule "Counted" @id("H-A") @message("Counted to three")
                when $d : Drive() accumulate( Mark( $c : count ); $sum : sum( $c ); $sum == 3 )
                then findings.warn( $d ); end
                """;

        for (int run = 0; run < 2; run++) {
            assertThat(houseFindings(review(drl, "")))
                    .map(finding -> finding.get("message").asString())
                    .containsExactly("Counted to three");
        }
    }

    private Run review(String drl, String waivers) throws IOException {
        Files.writeString(folder.resolve("office.drl"), HEAD + drl);
        return Run.fed(Run.LIGHT + waivers, "review", "-", "--rules", folder, "-f", "json");
    }

    private static List<JsonNode> houseFindings(Run run) {
        assertThat(run.out()).as(run.err()).isNotEmpty();
        return run.json()
                .at("/designs/0/findings")
                .valueStream()
                .filter(finding -> finding.get("rule").asString().startsWith("H-"))
                .toList();
    }

    private static String error(Run run) {
        assertThat(run.out()).as(run.err()).isNotEmpty();
        return run.json().at("/designs/0/errors/0/message").asString();
    }
}
