package gearwise.report.html.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import gearwise.advisor.result.Invalid;
import gearwise.advisor.result.Outcome;
import gearwise.design.Purpose;
import gearwise.report.html.HtmlPage;
import gearwise.report.html.Reports;
import gearwise.text.Language;
import gearwise.text.Resources;
import gearwise.units.UnitSystem;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Renders each shipped example, and some extreme drives, and measures the pictures' labels in the PDF's own font. */
class EveryExampleTest {
    private static final String EXTREMES = Reports.CYCLE + """
            - duty: {outputTorque: 900000000, inputSpeed: 900000}
              drive: [{part: A17U2}, {part: A17U2}, {part: A17U2}]
            - duty: {outputTorque: 1000}
              drive: [{part: A17U80}, {part: A17U80}, {part: A40U35}, {part: A40U35}, {part: A40U35}, {part: A17U2}]
            - duty: {cycle: [{outputTorque: -250000, outputSpeed: -0.01, time: 8000000}]}
              drive: {part: A17U80}
            """;

    static Stream<String> designFiles() {
        return Stream.concat(
                Resources.list("examples").stream().filter(path -> path.matches("examples/[^/]+\\.yaml")),
                Stream.of("extremes"));
    }

    @ParameterizedTest
    @MethodSource("designFiles")
    void allWordingIsFilledInAndNoLabelIsCutOrCovered(String file) throws Exception {
        String yaml = file.equals("extremes") ? EXTREMES : Resources.text("gearwise/" + file);
        List<Outcome> outcomes = Reports.judge(yaml, Purpose.REVIEW);
        if (outcomes.get(0) instanceof Invalid) {
            outcomes = Reports.judge(yaml, Purpose.SELECT);
        }
        try (PDDocument pdf = new PDDocument()) {
            Fonts fonts = new Fonts(pdf);
            for (Language language : Language.values()) {
                UnitSystem units = language == Language.DE ? UnitSystem.IMPERIAL : UnitSystem.METRIC;
                HtmlPage page = HtmlPage.of(Reports.options(Purpose.REVIEW, language, units), outcomes);

                assertThat(fonts.printable(page.text())).doesNotContain("{", "[U+");
                assertThat(page.nodes("//svg[text]")).isNotEmpty().allSatisfy(svg -> checkLabels((Element) svg, fonts));
            }
        }
    }

    private static void checkLabels(Element svg, Fonts fonts) {
        Rectangle2D view =
                new Rectangle2D.Double(0, 0, SvgShapes.number(svg, "width"), SvgShapes.number(svg, "height"));
        List<Rectangle2D> taken = new ArrayList<>();
        NodeList labels = svg.getElementsByTagName("text");
        for (int i = 0; i < labels.getLength(); i++) {
            Element label = (Element) labels.item(i);
            String text = label.getTextContent();
            Rectangle2D room = room(label, fonts);

            assertThat(text).doesNotContain("…");
            assertThat(text.isEmpty() || view.contains(room))
                    .as("%s is in view", text)
                    .isTrue();
            assertThat(taken).as("labels under %s", text).noneMatch(room::intersects);
            taken.add(room);
        }
    }

    private static Rectangle2D room(Element label, Fonts fonts) {
        float size = SvgShapes.number(label, "font-size");
        float x = SvgShapes.number(label, "x");
        float y = SvgShapes.number(label, "y");
        float length = Fonts.width(fonts.face(label.hasAttribute("font-weight")), size, label.getTextContent());
        float before = length * List.of("", "middle", "end").indexOf(label.getAttribute("text-anchor")) / 2;
        return label.hasAttribute("transform")
                ? new Rectangle2D.Double(x - 0.78 * size, y - before, size, length)
                : new Rectangle2D.Double(x - before, y - 0.78 * size, length, size);
    }
}
