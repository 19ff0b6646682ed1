package gearwise.report;

import static org.assertj.core.api.Assertions.assertThat;

import gearwise.advisor.result.Locking;
import gearwise.text.Language;
import gearwise.text.Spelling;
import gearwise.text.Texts;
import gearwise.units.UnitSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Words that an engineer must not be able to take in two ways. */
class WordingTest {
    /** One start on a pitch diameter of 20 mm, so that sin γ = module / 20. */
    private static final String OWN_SET = """
            duty: {outputTorque: 5 Nm, inputSpeed: 700 rpm}
            drive: {family: worm-set, lubricant: synthetic-oil, centreDistance: 40, starts: 1, teeth: 30,
              module: %s, wormPitchDiameter: 20, catalogTorque: 30, efficiency: 0.6}
            """;

    /** With synthetic oil, Framo Morat's bounds are 2.5°, 4.5° and 5°; these modules give 2.0°, 4.0°, 4.7° and 5.7°. */
    @ParameterizedTest
    @CsvSource({
        "0.7,  dynamic,  locks even in motion, hemmt auch im Lauf",
        "1.4,  static,   locks at rest,        hemmt im Stillstand",
        "1.65, sluggish, may slip or jam,      rutscht oder klemmt",
        "2,    free,     turns backwards,      dreht rückwärts"
    })
    void everyFormatSaysAlikeWhatTheLoadDoes(String module, String kind, String english, String german)
            throws IOException {
        Reports reports = Reports.review(OWN_SET.formatted(module));

        assertSaidAlike(reports, kind, english, german);
    }

    /** uniGear claims locking only from a ratio of 50. */
    @Test
    void lockingThatTheMakerDoesNotClaimMaySlip() throws IOException {
        Reports reports = Reports.review("{duty: {outputTorque: 10 Nm}, drive: {part: NMS40-40}}");

        assertSaidAlike(reports, "doubtful", "may slip at rest", "kann rutschen");
    }

    @ParameterizedTest
    @EnumSource(names = {"TEXT", "MARKDOWN", "HTML"})
    void aSelectionsTableUsesTheSameWords(Format format) {
        Reports steepWorms =
                Reports.select("{duty: {outputTorque: 10 Nm, outputSpeed: 140 rpm}, drive: {family: gearmotor}}");

        assertThat(steepWorms.flowing(format)).contains("turns backwards");
    }

    @ParameterizedTest
    @EnumSource
    void theManualExplainsTheWords(Locking.Kind kind) throws IOException {
        String words = "| " + kind.label(Texts.english()) + " | "
                + kind.label(Texts.plain(Language.DE, UnitSystem.METRIC)) + " |";

        assertThat(Files.readAllLines(Path.of("docs/reports.md")))
                .anyMatch(line -> line.startsWith(words) && line.endsWith("`" + Spelling.of(kind) + "` |"));
    }

    @Test
    void onlyQualifiesTheRestAndNotTheLubricant() {
        assertThat(Reports.review(OWN_SET.formatted("1.4")).flowing(Format.TEXT))
                .contains("locks at rest but not in motion")
                .doesNotContain("only with this lubricant");
    }

    @Test
    void theGermanSaysThatTheWearIsThatOfTheUnchangedDesign() {
        assertThat(german(Reports.review(Reports.flap("Overloaded", 30))).flowing(Format.TEXT))
                .contains("senken. Ohne Änderung ist das Rad nach etwa", "hochviskoses Öl");
    }

    @Test
    void theGermanAsksForTheNearestRatioInAWholeClause() {
        Reports gearbox = Reports.review("{duty: {outputTorque: 20 Nm}, drive: {part: F050, ratio: 29.8}}");

        assertThat(german(gearbox).flowing(Format.TEXT)).contains("die 29,8 am nächsten liegt");
    }

    @ParameterizedTest
    @CsvSource({"no, true", "yes, false"})
    void onlyADriveWithoutABrakeIsToldToFitOne(String brake, boolean advised) {
        Reports reports =
                Reports.review("{duty: {outputTorque: 10 Nm, selfLocking: static, brake: %s}, drive: {part: NMS40-40}}"
                        .formatted(brake));

        assertThat(reports.flowing(Format.TEXT).toLowerCase(Locale.ROOT).contains("fit a brake"))
                .isEqualTo(advised);
    }

    /** A40U35 carries 45 Nm at 700 rpm even with the best oil. */
    @ParameterizedTest
    @CsvSource({"mineral-oil, true", "synthetic-oil, false"})
    void theBestLubricantIsNotToBeBettered(String lubricant, boolean advised) {
        String text = Reports.review(
                        "{duty: {outputTorque: 60 Nm, inputSpeed: 700}, drive: {part: A40U35, lubricant: %s}}"
                                .formatted(lubricant))
                .flowing(Format.TEXT);

        assertThat(text).contains("Take a larger set");
        assertThat(text.contains("better lubricant")).isEqualTo(advised);
    }

    /** uniGear lists NMS40-20 with 39 Nm and fB 0.9: 39 · 0.9 / 20 = 1.755. */
    @ParameterizedTest
    @EnumSource(names = {"TEXT", "MARKDOWN", "HTML"})
    void aGearmotorShowsTheServiceFactorThatItAchieves(Format format) {
        Reports reports = Reports.review("{duty: {outputTorque: 20 Nm}, drive: {part: NMS40-20}}");

        assertThat(reports.flowing(format)).containsPattern("Service factor achieved.{0,200}1\\.7[56]");
    }

    private static void assertSaidAlike(Reports reports, String kind, String english, String german)
            throws IOException {
        assertThat(reports.json().at("/designs/0/locking").asString()).isEqualTo(kind);
        assertThat(reports.csv().get(0)).containsEntry("locking", kind);
        assertThat(german(reports).csv().get(0)).containsEntry("Selbsthemmung", german);
        assertThat(reports.sheet(0).toString()).contains(english);
        for (Format format : List.of(Format.TEXT, Format.MARKDOWN)) {
            assertThat(reports.flowing(format)).contains(english + ": ");
            assertThat(german(reports).flowing(format)).contains(german + ": ");
        }
        assertThat(reports.flowing(Format.HTML)).contains("<strong>" + english + "</strong>", english + "</h4>");
        assertThat(german(reports).flowing(Format.HTML)).contains("<strong>" + german + "</strong>");
    }

    private static Reports german(Reports reports) {
        return reports.in(Language.DE, UnitSystem.METRIC);
    }
}
