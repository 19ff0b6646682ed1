package gearwise.design.read.source;

import gearwise.design.read.DesignSource;
import gearwise.design.read.InputFormat;
import gearwise.text.Message;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** Tells a source's format from its content. */
public final class Sniffer {
    private static final Pattern JSON = Pattern.compile("\\s*+(\\[\\s*+)?(\\{\\s*+[\"}]|]\\s*+$)|\\s*+/[/*]");
    private static final Pattern SURELY_YAML =
            Pattern.compile("(?m)^[ -]*+(duty|drive|motor):[ \\t]*+($|[#{\\[&*])|\\A\\s*+(---|%YAML|\\[?\\s*+\\{)");
    private static final Pattern TABLE_ROW = Pattern.compile("(?m)^[^#:\\s][^#:,;\\t|\\r\\n]*+[,;\\t|]|^[,;|]");

    private Sniffer() {}

    /** Whether the bytes are a workbook, whatever their name says; refuses the kinds of workbook that are not read. */
    public static boolean isWorkbook(DesignSource source, Content content) throws IOException {
        String start = new String(content.first(100), StandardCharsets.ISO_8859_1);
        Place place = Place.file(source.name());
        boolean byName = source.name().matches("(?is).*\\.(xlsb|fods|numbers)");
        if (byName || start.startsWith("ÐÏ\u0011à") || (start.startsWith("PK") && start.contains("opendocument"))) {
            throw BadFile.at(place, Message.of("read.workbook.kind"));
        }
        boolean zipped = start.startsWith("PK\u0003\u0004");
        if (!zipped && source.format() == InputFormat.XLSX && content.size() > 0) {
            throw BadFile.at(place, Message.of("read.workbook.damaged"));
        }
        return zipped;
    }

    /** The format of a text that came without one. */
    public static InputFormat of(String sample) {
        if (JSON.matcher(sample).lookingAt()) {
            return InputFormat.JSON;
        } else if (SURELY_YAML.matcher(sample).find()) {
            return InputFormat.YAML;
        }
        return TABLE_ROW.matcher(sample).find() ? InputFormat.TABLE : InputFormat.YAML;
    }
}
