package gearwise.design.read;

import static gearwise.design.read.Reading.design;
import static gearwise.design.read.Reading.errors;
import static gearwise.design.read.Reading.real;
import static org.assertj.core.api.Assertions.assertThat;

import gearwise.design.Design;
import gearwise.design.Entry;
import java.io.IOException;
import java.nio.charset.Charset;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

/** One design, written in many forms, reads as its clean file does, or is refused for a figure with two readings. */
class ManyFormsTest {
    private static final int FORMS = 900;

    private static final Design CLEAN = design(real("clean.yaml", """
            name: Rührwerk
            duty: {outputTorque: 1280, inputSpeed: 1425, life: 12000, dutyCycle: 40, shocks: heavy}
            drive: {part: A40U35}
            """));

    /** A figure's value in one unit. */
    private record Size(double number, String unit) {}

    /** One key: its heads, and either its words in both languages or its figure in several units. */
    private record Item(String key, String german, String symbol, List<String> words, List<Size> sizes) {
        static Item text(String key, String german, String... words) {
            return new Item(key, german, "", List.of(words), List.of());
        }

        static Item figure(String key, String german, String symbol, Size... sizes) {
            return new Item(key, german, symbol, List.of(), List.of(sizes));
        }
    }

    private static final List<Item> ITEMS = List.of(
            Item.text("name", "Bezeichnung", "Rührwerk"),
            Item.text("part", "Teil", "A40U35", "a 40 u35"),
            Item.text("shocks", "Stöße", "heavy", "stark", "III"),
            Item.figure(
                    "outputTorque",
                    "Abtriebsdrehmoment",
                    "T2",
                    new Size(1280, "Nm"),
                    new Size(128, "daNm"),
                    new Size(1.28, "kNm"),
                    new Size(128_000, "Ncm")),
            Item.figure("inputSpeed", "Antriebsdrehzahl", "n1", new Size(1425, "U/min"), new Size(23.75, "rps")),
            Item.figure("life", "Lebensdauer", "", new Size(12_000, "h"), new Size(6, "Jahre")),
            Item.figure("dutyCycle", "Einschaltdauer", "", new Size(40, "%")));

    private enum Units {
        IN_THE_HEAD,
        IN_THE_SECOND_HEAD,
        IN_A_ROW_BELOW,
        IN_A_ROW_ABOVE,
        IN_THE_CELL
    }

    /** An item as one form writes it. */
    private record Written(Item item, String head, String otherHead, String text, double number, String unit) {
        String withUnit() {
            return (text + " " + unit).strip();
        }
    }

    @Test
    void eachFormGivesTheCleanDesignOrNamesTheDoubtfulFigure() throws IOException {
        int refused = 0;
        for (int seed = 0; seed < FORMS; seed++) {
            Random random = new Random(seed * 7919L);
            List<Written> written = written(random);
            List<Entry> entries = switch (seed % 3) {
                case 0 -> yaml(written, random);
                case 1 -> csv(rows(written, random, Written::text), random);
                default -> xlsx(written, random);
            };
            String form = "form " + seed + ": " + written;
            if (errors(entries).isEmpty()) {
                assertThat(design(entries)).as(form).isEqualTo(CLEAN);
            } else {
                refused++;
                assertThat(errors(entries))
                        .as(form)
                        .allMatch(error -> error.matches(".*outputTorque.* is ambiguous.*"));
            }
        }
        // Only 1.280 Nm and 128.000 Ncm can be doubtful: half of the torques, in half of the styles.
        assertThat(refused).isLessThan(FORMS / 4);
    }

    private static List<Written> written(Random random) {
        boolean german = random.nextBoolean();
        DecimalFormatSymbols marks = new DecimalFormatSymbols(german ? Locale.GERMANY : Locale.US);
        int style = random.nextInt(4);
        if (style == 1) {
            marks.setGroupingSeparator(' ');
        }
        DecimalFormat numbers = new DecimalFormat(style == 0 ? "0.##" : "#,##0.##", marks);
        List<Written> written = new ArrayList<>();
        for (Item item : ITEMS) {
            String head = german ? item.german() : item.key();
            String other = german ? item.key() : item.german();
            if (item.sizes().isEmpty()) {
                written.add(new Written(item, head, other, one(item.words(), random), Double.NaN, ""));
            } else {
                Size size = one(item.sizes(), random);
                written.add(new Written(item, head, other, numbers.format(size.number()), size.number(), size.unit()));
            }
        }
        Collections.shuffle(written, random);
        return written;
    }

    private static List<Entry> yaml(List<Written> written, Random random) {
        boolean braces = random.nextBoolean();
        String colon = one(List.of(": ", ":\t"), random);
        Function<List<String>, String> section = keys -> written.stream()
                .filter(each -> keys.contains(each.item().key()))
                .map(each -> each.item().key() + colon + each.withUnit())
                .collect(Collectors.joining(braces ? ", " : "\n  ", braces ? " {" : "\n  ", braces ? "}\n" : "\n"));
        String duty = section.apply(List.of("outputTorque", "inputSpeed", "life", "dutyCycle", "shocks"));
        return saved("a.yaml", "name: Rührwerk\nduty:" + duty + "drive:" + section.apply(List.of("part")), random);
    }

    /** A title, the rows of heads and the design's row. */
    private static List<List<Object>> rows(List<Written> written, Random random, Function<Written, Object> bare) {
        Units units = one(List.of(Units.values()), random);
        List<Function<Written, Object>> rows = new ArrayList<>();
        if (random.nextBoolean()) {
            rows.add(each -> each.equals(written.get(0)) ? "Antriebe für Halle 2" : "");
        }
        if (units == Units.IN_A_ROW_ABOVE) {
            rows.add(Written::unit);
        }
        rows.add(each -> each.head() + (units == Units.IN_THE_HEAD ? bracketed(each) : ""));
        if (units == Units.IN_THE_SECOND_HEAD || random.nextBoolean()) {
            rows.add(each -> each.otherHead() + (units == Units.IN_THE_SECOND_HEAD ? bracketed(each) : ""));
        }
        if (random.nextInt(3) == 0) {
            rows.add(each -> each.item().symbol());
        }
        if (units == Units.IN_A_ROW_BELOW) {
            rows.add(random.nextBoolean() ? Written::unit : ManyFormsTest::bracketed);
        }
        rows.add(units == Units.IN_THE_CELL ? Written::withUnit : bare);
        return rows.stream().map(cell -> written.stream().map(cell).toList()).toList();
    }

    private static String bracketed(Written written) {
        return written.unit().isEmpty() ? "" : " [" + written.unit() + "]";
    }

    private static List<Entry> csv(List<List<Object>> rows, Random random) {
        String separator = one(List.of(",", ";", "\t", "|"), random);
        String text = rows.stream()
                .map(row -> row.stream()
                        .map(String::valueOf)
                        .map(cell -> cell.contains(separator) ? '"' + cell + '"' : cell)
                        .collect(Collectors.joining(separator)))
                .collect(Collectors.joining(one(List.of("\n", "\r\n", "\r"), random)));
        return saved("a.csv", text, random);
    }

    private static List<Entry> xlsx(List<Written> written, Random random) throws IOException {
        boolean asText = random.nextInt(3) == 0;
        List<List<Object>> rows =
                rows(written, random, each -> asText || each.unit().isEmpty() ? each.text() : each.number());
        String format = one(List.of("General", "#,##0.00", "0.0 \"UNIT\"", "\"ca. \"0\" UNIT\""), random);
        return real("a.xlsx", Workbooks.of(book -> {
            Worksheet sheet = book.newWorksheet("Drives");
            for (int row = 0; row < rows.size(); row++) {
                Workbooks.row(sheet, row, rows.get(row).toArray());
            }
            for (int column = 0; column < written.size(); column++) {
                sheet.style(rows.size() - 1, column)
                        .format(format.replace("UNIT", written.get(column).unit()))
                        .set();
            }
        }));
    }

    private static List<Entry> saved(String name, String text, Random random) {
        String charset = one(List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252", "x-MacRoman", "IBM850"), random);
        return real(name, text.getBytes(Charset.forName(charset)));
    }

    private static <T> T one(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
