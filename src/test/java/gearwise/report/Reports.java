package gearwise.report;

import static org.assertj.core.api.Assertions.assertThat;

import gearwise.advisor.Advisor;
import gearwise.advisor.Depth;
import gearwise.advisor.result.Outcome;
import gearwise.design.Purpose;
import gearwise.design.read.DesignReader;
import gearwise.design.read.DesignSource;
import gearwise.design.read.InputLimits;
import gearwise.report.baseline.Baseline;
import gearwise.text.Language;
import gearwise.units.UnitSystem;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.w3c.dom.Document;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.dataformat.csv.CsvMapper;
import tools.jackson.dataformat.csv.CsvReadFeature;
import tools.jackson.dataformat.csv.CsvSchema;

/** Judges designs, writes their report, and reads it back with another library's parser. */
public record Reports(List<Outcome> outcomes, ReportOptions options) {
    public static final Advisor ADVISOR = Advisor.standard();
    public static final DesignReader READER = new DesignReader(ADVISOR.vocabulary(), InputLimits.FILE);

    /** The catalogue's worked example, which permits 65.6 / (1.5 · 1.2 · 1.3) = 28.03 Nm, with a housing known to be cool. */
    public static String flap(String name, double torque) {
        return """
                - name: %s
                  duty: {outputTorque: %s Nm, inputSpeed: 700 rpm, life: 1500 h, shocks: heavy, startsPerHour: 360}
                  drive: {part: A40U35, lubricant: mineral-oil, housingTemperature: 50}
                """.formatted(name, Double.toString(torque));
    }

    public static Reports review(String yaml) {
        return of(DesignSource.ofText("designs.yaml", yaml), Purpose.REVIEW);
    }

    public static Reports select(String yaml) {
        return of(DesignSource.ofText("designs.yaml", yaml), Purpose.SELECT);
    }

    public static Reports of(DesignSource source, Purpose purpose) {
        List<Outcome> outcomes = READER.readAll(source, purpose).stream()
                .map(entry -> ADVISOR.judge(entry, purpose, Depth.FIXES, 5))
                .toList();
        return new Reports(outcomes, options(purpose, Language.EN, UnitSystem.METRIC));
    }

    public static ReportOptions options(Purpose purpose, Language language, UnitSystem units) {
        return ReportOptions.of(
                ADVISOR.texts(language, units),
                ADVISOR.vocabulary(),
                purpose,
                ADVISOR.catalog().digest(),
                ADVISOR.rules().digest());
    }

    public Reports in(Language language, UnitSystem units) {
        return new Reports(outcomes, options(options.purpose(), language, units));
    }

    public Reports with(UnaryOperator<ReportOptions> change) {
        return new Reports(outcomes, change.apply(options));
    }

    public Reports since(Reports earlier) {
        Baseline baseline = Baseline.read(new ByteArrayInputStream(earlier.bytes(Format.JSON)), "earlier.json");
        return with(plain -> plain.withBaseline(baseline));
    }

    public byte[] bytes(Format format) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        writeTo(format, out);
        return out.toByteArray();
    }

    public void writeTo(Format format, OutputStream out) {
        try {
            Renderer renderer = Renderers.open(format, options, out);
            for (Outcome outcome : outcomes) {
                renderer.add(outcome);
            }
            renderer.finish(List.of(new Renderer.Input("designs.yaml", "0123abcd")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String text(Format format) {
        return new String(bytes(format), StandardCharsets.UTF_8);
    }

    /** The report as one line, so that a sentence can be looked for wherever it is wrapped. */
    public String flowing(Format format) {
        return text(format).replaceAll("\\s+", " ");
    }

    public JsonNode json() {
        return JsonMapper.shared().readTree(bytes(Format.JSON));
    }

    public Document junit() throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(bytes(Format.JUNIT)));
    }

    /** Each row's cells by their heads. */
    public List<Map<String, String>> csv() {
        List<List<String>> rows = csv(text(Format.CSV), options.texts().language() == Language.DE ? ';' : ',');
        return rows.stream().skip(1).map(row -> byHead(rows.get(0), row)).toList();
    }

    public static List<List<String>> csv(String text, char separator) {
        return CsvMapper.shared()
                .readerForListOf(String.class)
                .with(CsvReadFeature.WRAP_AS_ARRAY)
                .with(CsvSchema.emptySchema().withColumnSeparator(separator))
                .<List<String>>readValues(text.replace("\uFEFF", ""))
                .readAll();
    }

    /** Every filled cell of one sheet of the workbook, row by row. */
    public List<List<Cell>> sheet(int index) throws IOException {
        try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(bytes(Format.XLSX)))) {
            return workbook.getSheet(index).orElseThrow().read().stream()
                    .map(row -> row.stream().filter(Objects::nonNull).toList())
                    .toList();
        }
    }

    private static Map<String, String> byHead(List<String> heads, List<String> row) {
        assertThat(row).hasSameSizeAs(heads);
        return IntStream.range(0, heads.size()).boxed().collect(Collectors.toMap(heads::get, row::get));
    }
}
