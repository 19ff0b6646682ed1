package gearwise.report.html.svg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gearwise.advisor.result.Advice.Point;
import gearwise.advisor.result.Advice.TorqueCurve;
import gearwise.advisor.result.Locking;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.Selection;
import gearwise.design.Purpose;
import gearwise.family.Sketch;
import gearwise.report.html.Reports;
import gearwise.text.Language;
import gearwise.text.Texts;
import gearwise.units.UnitSystem;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PicturesTest {
    @Test
    void aShortListShowsTheDutyAndWhatTheRecommendedDriveBears() {
        // The flap's set is permitted 65.6 / (1.5 · 1.2 · 1.3) = 28.03 Nm.
        Selection flap = (Selection) Reports.judge("""
                duty: {outputTorque: 25, outputSpeed: 20, inputSpeed: 700, life: 1500, shocks: heavy, startsPerHour: 360}
                drive: {part: A40U35, lubricant: mineral-oil, housingTemperature: 50}
                """, Purpose.SELECT).get(0);

        assertThat(ShortlistChart.of(flap, Reports.english().texts()).description())
                .isEqualTo("Duty: 25 Nm at 20 rpm. Recommended: A40U35 bears 28 Nm.");
    }

    @Test
    void aCycleShowsEachHousingAgainstItsLimit() {
        Review table = (Review) Reports.judge(Reports.CYCLE, Purpose.REVIEW).get(0);

        assertThat(CyclePlot.of(table, Reports.english().texts()).markup())
                .containsSubsequence(
                        "Output torque [Nm]",
                        "Stage 1: Housing temperature [°C]",
                        "Allowed: 80 °C",
                        "Stage 2: Housing temperature [°C]",
                        "Time [s]");
    }

    private static final Texts ENGLISH = Texts.english();

    @Test
    void anAxisEndsOnRoundNumbersAndTakesInZero() {
        assertThat(Axis.covering(12, 37.2, 5).ticks()).containsExactly(0, 10, 20, 30, 40);
        assertThat(Axis.covering(-0.12, 0.3, 5).ticks()).containsExactly(-0.2, -0.1, 0, 0.1, 0.2, 0.3);
        assertThat(Axis.covering(0, 0, 5).ticks()).containsExactly(0, 1);
    }

    @ParameterizedTest
    @CsvSource({"0.5, 0.5", "1, 1", "1.1, 1.1", "40, 1.25"})
    void aBarIsInProportionUntilItRunsOut(double utilisation, double shown) {
        List<Double> widths = numbers(UtilisationBar.of(utilisation, ENGLISH), "<rect [^>]*? width=\"([\\d.]+)");

        assertThat(widths.get(1) / widths.get(0)).isCloseTo(shown, within(0.001));
    }

    @ParameterizedTest
    @CsvSource({"2, 0", "2.5, 0", "2.6, 1", "4.5, 1", "4.8, 2", "5.1, 3", "60, 3"})
    void theLeadAnglePointsIntoItsBand(double leadAngle, int band) {
        Picture scale = LockingScale.of(new Locking.Scale(leadAngle, 2.5, 4.5, 5), ENGLISH);
        double pointer = numbers(scale, "<polygon points=\"([\\d.]+)").get(0);

        assertThat(numbers(scale, "<rect x=\"([\\d.]+)"))
                .filteredOn(start -> start < pointer)
                .hasSize(band + 1);
    }

    @Test
    void aScaleShowsOnlyTheBandsThatItsMakerGives() {
        assertThat(LockingScale.of(new Locking.Scale(6, null, 7.5, 7.5), ENGLISH)
                        .markup())
                .contains("locks at rest", "turns backwards")
                .doesNotContain("running", "uncertain");
    }

    @Test
    void aDutyOnTheCurveIsDrawnOnItInEitherSystemOfUnits() {
        TorqueCurve curve = new TorqueCurve(1, List.of(new Point(10, 40), new Point(30, 20)), new Point(20, 30));
        for (UnitSystem units : UnitSystem.values()) {
            Picture chart = TorqueChart.of(curve, Texts.plain(Language.EN, units));
            List<Double> ends = numbers(chart, "<polygon points=\"(\\S+) (\\S+) (\\S+) (\\S+)");
            List<Double> duty = numbers(chart, "<circle cx=\"(\\S+)\" cy=\"(\\S+)\"");

            assertThat(duty.get(0)).isCloseTo((ends.get(0) + ends.get(2)) / 2, within(0.02));
            assertThat(duty.get(1)).isCloseTo((ends.get(1) + ends.get(3)) / 2, within(0.02));
            assertThat(ends.get(1)).as("the greater torque stands higher").isLessThan(ends.get(3));
        }
    }

    @Test
    void aSketchIsToScaleAndMeasuresItsOwnDimensions() {
        Sketch sketch = new Sketch(List.of(
                new Sketch.Circle(0, 0, 25.4, Sketch.Style.BODY),
                new Sketch.Circle(50.8, 0, 76.2, Sketch.Style.MATE),
                new Sketch.Dimension(0, -45, 50.8, -45, "a")));
        Picture drawing = SketchDrawing.of(sketch, Texts.plain(Language.EN, UnitSystem.IMPERIAL));
        List<Double> radii = numbers(drawing, " r=\"([\\d.]+)");

        assertThat(radii.get(1) / radii.get(0)).isCloseTo(3, within(0.01));
        assertThat(drawing.markup()).contains(">a = 2<");
        assertThat(drawing.description()).contains("a = 2 in");
    }

    @Test
    void aLabelStaysText() {
        Svg svg = new Svg();
        svg.fittedText(0, 0, "<b>&", Lettering.PLAIN, 100);

        assertThat(svg.finish("", 1, 1, "\"><b>").markup())
                .contains("&lt;b&gt;&amp;")
                .doesNotContain("<b>");
    }

    private static List<Double> numbers(Picture picture, String pattern) {
        return Pattern.compile(pattern)
                .matcher(picture.markup())
                .results()
                .flatMap(found -> IntStream.rangeClosed(1, found.groupCount()).mapToObj(found::group))
                .map(Double::valueOf)
                .toList();
    }
}
