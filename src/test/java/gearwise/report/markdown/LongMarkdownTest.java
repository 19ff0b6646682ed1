package gearwise.report.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import gearwise.advisor.result.Outcome;
import gearwise.design.Purpose;
import gearwise.report.Format;
import gearwise.report.Renderer;
import gearwise.report.Renderers;
import gearwise.report.Reports;
import gearwise.text.Language;
import gearwise.units.UnitSystem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** However long the list, the report fits a step summary, keeps what is gravest, and owns up to the rest. */
class LongMarkdownTest {
    private static final int MEBIBYTE = 1024 * 1024;

    /** The worked example permits 28.03 Nm. */
    private static final Outcome FINE = judged("Fine", 20);

    private static final Outcome OVERLOADED = judged("Overloaded", 30);
    private static final Outcome UNREADABLE = judged("Unreadable", -1);

    @Test
    void aShortListLeavesNothingOut() {
        String markdown = fitting(list(10, 10));

        assertThat(markdown).doesNotContain("Left out");
        assertThat(lines(markdown, "### Key figures")).isEqualTo(20);
    }

    @Test
    void sectionsOfPassingDesignsGoFirst() {
        String markdown = fitting(list(790, 10));

        assertThat(lines(markdown, "| Fine |")).isEqualTo(790);
        assertThat(lines(markdown, "### Fixes")).isEqualTo(10);
        assertThat(lines(markdown, "## Fine") + leftOut(markdown, "The section for", 790))
                .isEqualTo(790);
        assertThat(markdown.length()).as("the room is used").isGreaterThan(MEBIBYTE * 9 / 10);
    }

    @Test
    void fourHundredFailuresAllKeepTheirRemedies() {
        String markdown = fitting(list(0, 400).with(options -> options.withVerbose(true)));

        assertThat(lines(markdown, "## Overloaded")).isEqualTo(400);
        assertThat(markdown.lines().filter(line -> line.startsWith("| **fail** |") && line.contains("Remedy:")))
                .hasSize(400);
        assertThat(lines(markdown, "### Fixes") + leftOut(markdown, "assumptions for", 400))
                .isEqualTo(400);
    }

    @Test
    void oneFailureAfterFiftyThousandPassesIsShown() {
        String markdown = fitting(list(50_000, 1));

        assertThat(markdown)
                .contains("50001 designs: 1 fail, 50000 pass.", "| Overloaded |", "## Overloaded", "Remedy:");
        assertThat(lines(markdown, "| Fine |") + leftOut(markdown, "row for", 50_000))
                .isEqualTo(50_000);
    }

    @Test
    void whereEvenTheRowsAreTooManyTheGravestStay() {
        List<Outcome> outcomes = new ArrayList<>(Collections.nCopies(20_000, OVERLOADED));
        outcomes.add(UNREADABLE);
        Reports reports = new Reports(outcomes, Reports.options(Purpose.REVIEW, Language.DE, UnitSystem.METRIC));

        assertThat(fitting(reports))
                .contains("| Unreadable |", "Weggelassen", "Die Befunde und Abhilfen für 20001 von 20001")
                .doesNotContain("{");
    }

    @Test
    void goneDesignsAndDigestsAreHeldToTheLimitToo() throws IOException {
        Reports before = new Reports(
                Collections.nCopies(3_000, judged("x".repeat(400), -1)),
                list(0, 0).options());
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Renderer renderer =
                Renderers.open(Format.MARKDOWN, list(0, 0).since(before).options(), out);
        renderer.add(OVERLOADED);
        renderer.add(OVERLOADED);

        renderer.finish(Collections.nCopies(20_000, new Renderer.Input("drive.yaml", "0".repeat(64))));

        assertThat(out.size()).isLessThan(MEBIBYTE);
        assertThat(out.toString(StandardCharsets.UTF_8))
                .contains("3000 gone", "of 3000 designs that are gone", "20000 of 20000 input files")
                .contains("| Overloaded |", "- Rules: ", "- Catalogue: ");
    }

    @Test
    void aLongSelectionKeepsEachDutysAnswer() {
        Reports one = Reports.select("{name: Huge, duty: {outputTorque: 90000 Nm, outputSpeed: 40 rpm}}");
        Reports many = new Reports(Collections.nCopies(1_000, one.outcomes().get(0)), one.options());

        String markdown = fitting(many);

        assertThat(lines(markdown, "## Huge")).isEqualTo(1_000);
        assertThat(leftOut(markdown, "assumptions for", 1_000)).isPositive();
    }

    @Test
    void aPieceThatCanNeverFitPushesNothingOut() {
        MarkdownBudget budget = new MarkdownBudget(4);

        budget.offer(MarkdownBudget.Rank.ofLine(MarkdownBudget.Detail.OPEN_ROWS, 0), () -> "äöü");
        budget.offer(MarkdownBudget.Rank.ofLine(MarkdownBudget.Detail.OPEN_ROWS, 1), () -> "fits");

        assertThat(budget.join(MarkdownBudget.Detail.OPEN_ROWS)).isEqualTo("fits");
        assertThat(budget.leftOut(MarkdownBudget.Detail.OPEN_ROWS)).isEqualTo(1);
    }

    private static Outcome judged(String name, double torque) {
        return Reports.review(Reports.flap(name, torque)).outcomes().get(0);
    }

    private static Reports list(int passing, int failing) {
        List<Outcome> outcomes = new ArrayList<>(Collections.nCopies(passing, FINE));
        outcomes.addAll(Collections.nCopies(failing, OVERLOADED));
        return new Reports(outcomes, Reports.options(Purpose.REVIEW, Language.EN, UnitSystem.METRIC));
    }

    private static String fitting(Reports reports) {
        byte[] bytes = reports.bytes(Format.MARKDOWN);
        assertThat(bytes.length).isLessThan(MEBIBYTE);
        return new String(bytes, StandardCharsets.UTF_8);
    }

    private static long lines(String markdown, String start) {
        return markdown.lines().filter(line -> line.startsWith(start)).count();
    }

    private static int leftOut(String markdown, String what, int all) {
        Matcher note = Pattern.compile(what + " (\\d+) of " + all + " ").matcher(markdown);
        assertThat(note.find()).as(what).isTrue();
        return Integer.parseInt(note.group(1));
    }
}
