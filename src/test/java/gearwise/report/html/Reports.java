package gearwise.report.html;

import gearwise.advisor.Advisor;
import gearwise.advisor.Depth;
import gearwise.advisor.result.Outcome;
import gearwise.advisor.result.Review;
import gearwise.design.Design;
import gearwise.design.Entry;
import gearwise.design.Purpose;
import gearwise.design.Waiver;
import gearwise.design.read.DesignReader;
import gearwise.design.read.DesignSource;
import gearwise.design.read.InputLimits;
import gearwise.report.Format;
import gearwise.report.Renderer;
import gearwise.report.Renderers;
import gearwise.report.ReportOptions;
import gearwise.text.Language;
import gearwise.units.UnitSystem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Judges design files and renders their reports, for the tests of the HTML and PDF formats. */
public final class Reports {
    public static final Advisor ADVISOR = Advisor.standard();
    static final String CATALOG_DIGEST = "c1".repeat(32);
    static final String RULES_DIGEST = "2e".repeat(32);
    static final String INPUT_DIGEST = "3d".repeat(32);

    /** Framo Morat's first worked example, which runs hot. */
    public static final String FLAP = """
            - name: Flap actuator
              duty: {outputTorque: 25 Nm, inputSpeed: 700 rpm, life: 1500 h, shocks: heavy, startsPerHour: 360}
              drive: {part: A40U35, lubricant: mineral-oil}
            """;

    static final String OVERLOADED = FLAP.replace("Flap actuator", "Heavy flap").replace("25 Nm", "35 Nm");

    static final String MISTYPED = """
            - name: Mistyped
              duty: {outputTorque: 25 Nm}
              drive: {part: A40U355}
            """;

    public static final String CYCLE = """
            - name: Indexing table
              duty:
                cycle:
                  - {outputTorque: 40, outputSpeed: 4, time: 2}
                  - {outputTorque: -20, outputSpeed: 4, time: 8}
                  - {outputSpeed: 0, time: 10}
              drive: [{part: A31U10}, {part: A50U35}]
            """;

    private Reports() {}

    public static ReportOptions options(Purpose purpose, Language language, UnitSystem units) {
        return ReportOptions.of(
                ADVISOR.texts(language, units), ADVISOR.vocabulary(), purpose, CATALOG_DIGEST, RULES_DIGEST);
    }

    public static ReportOptions english() {
        return options(Purpose.REVIEW, Language.EN, UnitSystem.METRIC);
    }

    public static List<Outcome> judge(String yaml, Purpose purpose) {
        List<Entry> entries = new DesignReader(ADVISOR.vocabulary(), InputLimits.FILE)
                .readAll(DesignSource.ofText("drives.yaml", yaml), purpose);
        return entries.stream()
                .map(entry -> ADVISOR.judge(entry, purpose, Depth.PICTURES, 2))
                .toList();
    }

    /** The flap actuator with the given text in every place that a user can fill. */
    static Review withUserText(String text) {
        Design flap = ((Review) judge(FLAP, Purpose.REVIEW).get(0)).design();
        List<Waiver> waivers = List.of(new Waiver("HOUSING-TEMPERATURE", text));
        return ADVISOR.review(new Design(text, flap.duty(), flap.drive(), waivers, Map.of(text, text)), Depth.PICTURES);
    }

    public static byte[] render(Format format, ReportOptions options, List<? extends Outcome> outcomes)
            throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream() {
            @Override
            public void close() {
                throw new AssertionError("a renderer leaves its stream open");
            }
        };
        Renderer renderer = Renderers.open(format, options, out);
        for (Outcome outcome : outcomes) {
            renderer.add(outcome);
        }
        renderer.finish(List.of(new Renderer.Input("drives.yaml", INPUT_DIGEST)));
        return out.toByteArray();
    }
}
