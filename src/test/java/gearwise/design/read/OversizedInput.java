package gearwise.design.read;

import gearwise.design.Entry;
import gearwise.design.Purpose;
import gearwise.text.Texts;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Reads input that is past each limit, and input that is large but allowed, and prints one line for each.
 * {@link InputLimitsTest} runs it in a small heap.
 */
final class OversizedInput {
    private static final String DESIGN = "{\"duty\": {\"outputTorque\": 5}, \"drive\": {\"part\": \"A40U35\"}}";
    private static final DesignReader HTTP = new DesignReader(new SmallVocabulary(), InputLimits.HTTP);

    private OversizedInput() {}

    public static void main(String[] arguments) throws IOException {
        String letters = "a".repeat(1000);
        file("endless.yaml", "", letters, Integer.MAX_VALUE, "");
        http("endless-request.yaml", "", letters, Integer.MAX_VALUE, "");
        http("field.yaml", "name: ", letters, 9000, "");
        http("field.json", "{\"name\": \"", letters, 9000, "\"}");
        http("number.json", "{\"name\": ", "1".repeat(1000), 9000, "}");
        http("field.csv", "name,outputTorque\n\"", letters, 9000, "");
        http("columns.csv", "name,outputTorque\n", "a,", 100_000, "");
        http("heads.csv", "", "outputTorque,part,a\noutputTorque,part,b\n", 100_000, "");
        http("nesting.yaml", "", "[", 1_000_000, "");
        http("nesting.json", "", "{\"a\":", 1_000_000, "");
        http("values.json", "{\"waivers\": [", "1,", 3_000_000, "1]}");
        http("stages.yaml", "drive:\n", "- {}\n", 7, "");
        http("segments.yaml", "duty:\n  cycle:\n", "  - {outputTorque: 1, outputSpeed: 1, time: 1}\n", 10_001, "");
        http("designs.json", "[", DESIGN + ",", 20_000, DESIGN + "]");
        http("designs.csv", "outputTorque,part\n", "5,A40U35\n", 20_001, "");
        http("laughs.yaml", laughs(), "", 0, "");
        http("repeats.yaml", "- &a {name: " + letters.repeat(9) + "}\n", "- *a\n", 10_000, "");
        workbook("unpacked.xlsx", "", "<row>" + " ".repeat(100_000) + "</row>", 500, "");
        workbook("cell.xlsx", "<row><c t=\"inlineStr\"><is><t>", letters, 30_000, "</t></is></c></row>");
        workbook("row.xlsx", "<row>", "<c><v>1</v></c>".repeat(1000), 1000, "</row>");
        workbook("nesting.xlsx", "", "<a>".repeat(1000), 1000, "");
        http(
                "most-segments.yaml",
                "drive: {part: A40U35}\nduty:\n  cycle:\n",
                "  - {outputTorque: 1, outputSpeed: 1, time: 1}\n",
                10_000,
                "");
        http("most-designs.json", "[", DESIGN + ",", 19_999, DESIGN + "]");
        file("long.csv", "name;outputTorque;part;Drawing\n", "Lift;12,5;A40U35;" + "7".repeat(150) + "\n", 100_000, "");
    }

    private static String laughs() {
        StringBuilder text = new StringBuilder("a0: &a0 lol\n");
        for (int level = 1; level < 10; level++) {
            text.append("a" + level + ": &a" + level + " [" + ("*a" + (level - 1) + ",").repeat(9) + "]\n");
        }
        return text.toString();
    }

    private static void file(String name, String start, String piece, int times, String end) {
        report(Reading.READER, DesignSource.of(name, repeating(start, piece, times, end)));
    }

    private static void http(String name, String start, String piece, int times, String end) {
        report(HTTP, DesignSource.of(name, repeating(start, piece, times, end)));
    }

    private static void workbook(String name, String start, String piece, int times, String end) throws IOException {
        report(HTTP, DesignSource.of(name, Workbooks.withRows(start, piece, times, end)));
    }

    private static void report(DesignReader reader, DesignSource source) {
        Map<String, Integer> outcomes = new LinkedHashMap<>();
        reader.read(
                source,
                Purpose.REVIEW,
                entry -> outcomes.merge(
                        entry instanceof Entry.Unreadable bad
                                ? bad.extent() + " "
                                        + Texts.english()
                                                .of(bad.problems().get(0).message())
                                : "read",
                        1,
                        Integer::sum));
        outcomes.forEach((outcome, count) -> System.out.println(source.name() + ": " + count + " " + outcome));
    }

    private static InputStream repeating(String start, String piece, int times, String end) {
        return new SequenceInputStream(new Enumeration<InputStream>() {
            private long given;

            @Override
            public boolean hasMoreElements() {
                return given < times + 2L;
            }

            @Override
            public InputStream nextElement() {
                String next = ++given == 1 ? start : hasMoreElements() ? piece : end;
                return new ByteArrayInputStream(next.getBytes(StandardCharsets.UTF_8));
            }
        });
    }
}
