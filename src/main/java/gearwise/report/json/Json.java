package gearwise.report.json;

import gearwise.report.Terminal;
import java.io.Writer;
import java.util.Collection;
import java.util.HexFormat;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.SerializableString;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.io.CharacterEscapes;
import tools.jackson.core.io.SerializedString;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;

/** The one way that Gearwise lays out JSON: the same bytes on every system, and safe to print on a terminal. */
public final class Json {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            // Double.toString differs between Java versions.
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .characterEscapes(new TerminalSafeEscapes())
            .build();

    /** Whole numbers up to here are exact in a double, and so in every reader of JSON. */
    private static final double LARGEST_EXACT = 1e15;

    private Json() {}

    public static JsonGenerator generator(Writer out) {
        return FACTORY.createGenerator(new Indented(), out);
    }

    /** Writes a whole number without a fraction, and any other with all its digits. */
    static void number(JsonGenerator json, double value) {
        if (value == Math.rint(value) && Math.abs(value) < LARGEST_EXACT) {
            json.writeNumber((long) value);
        } else {
            json.writeNumber(value);
        }
    }

    /** Writes maps, collections, numbers, flags and nulls as such, and anything else as its text. */
    public static void tree(JsonGenerator json, @Nullable Object node) {
        if (node == null) {
            json.writeNull();
        } else if (node instanceof Map<?, ?> map) {
            json.writeStartObject();
            map.forEach((name, value) -> tree(json.writeName(String.valueOf(name)), value));
            json.writeEndObject();
        } else if (node instanceof Collection<?> list) {
            json.writeStartArray();
            list.forEach(item -> tree(json, item));
            json.writeEndArray();
        } else if (node instanceof Number number) {
            number(json, number.doubleValue());
        } else if (node instanceof Boolean flag) {
            json.writeBoolean(flag);
        } else {
            json.writeString(node.toString());
        }
    }

    private static final class Indented extends ObjectWriteContext.Base {
        @Override
        public PrettyPrinter getPrettyPrinter() {
            DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
            Separators separators = Separators.createDefaultInstance()
                    .withObjectNameValueSpacing(Separators.Spacing.AFTER)
                    .withObjectEmptySeparator("")
                    .withArrayEmptySeparator("");
            return new DefaultPrettyPrinter(separators)
                    .withObjectIndenter(indenter)
                    .withArrayIndenter(indenter);
        }
    }

    /** JSON itself escapes only the first 32 control codes. */
    private static final class TerminalSafeEscapes extends CharacterEscapes {
        private static final long serialVersionUID = 1L;
        private static final int DELETE = 0x7F;

        @Override
        public int[] getEscapeCodesForAscii() {
            int[] escapes = standardAsciiEscapesForJSON();
            escapes[DELETE] = ESCAPE_STANDARD;
            return escapes;
        }

        @Override
        public @Nullable SerializableString getEscapeSequence(int code) {
            // Surrogates go to the encoder, which joins a pair and replaces a lone one; parsers refuse an escaped lone
            // one.
            return Terminal.isHazard(code) && !Character.isSurrogate((char) code)
                    ? new SerializedString(
                            "\\u" + HexFormat.of().withUpperCase().toHexDigits((char) code))
                    : null;
        }
    }
}
