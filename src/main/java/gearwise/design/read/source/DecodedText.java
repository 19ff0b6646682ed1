package gearwise.design.read.source;

import gearwise.text.Message;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A source as text, in the encoding that its bytes show.
 *
 * @param mark the length of the byte-order mark
 */
public record DecodedText(String name, Content content, Charset charset, int mark) {
    private static final int SAMPLE = 1 << 16;
    private static final int ZERO_SAMPLE = 200;

    /** Finds the encoding from a byte-order mark or from zero bytes; else UTF-8 if it all decodes; else a code page. */
    public static DecodedText of(String name, Content content) throws IOException {
        DecodedText marked = marked(name, content);
        DecodedText text = marked != null ? marked : new DecodedText(name, content, StandardCharsets.UTF_8, 0);
        try {
            text.check();
            return text;
        } catch (CharacterCodingException notUnicode) {
            if (marked != null) {
                throw BadFile.at(Place.file(name), Message.of("read.file.encoding"));
            }
        }
        return new DecodedText(name, content, CodePage.of(name, content), 0);
    }

    /** What the result must say of the encoding: nothing of Unicode and of Windows-1252, which are the usual ones. */
    public List<Message> notes() {
        return charset.equals(CodePage.WINDOWS) || charset.name().startsWith("UTF-")
                ? List.of()
                : List.of(Message.of(
                        "read.note.encoding", "encoding", charset.name().replaceFirst("^x-", "")));
    }

    public Reader open() throws IOException {
        InputStream stream = content.open();
        stream.skipNBytes(mark);
        return new InputStreamReader(stream, charset.newDecoder());
    }

    /** The start of the text: enough to tell its format and its separator. */
    public String sample() throws IOException {
        char[] sample = new char[(int) Math.min(SAMPLE, content.size())];
        try (Reader reader = open()) {
            int length = 0;
            for (int read = 0; read >= 0 && length < sample.length; ) {
                read = reader.read(sample, length, sample.length - length);
                length += Math.max(read, 0);
            }
            return new String(sample, 0, length);
        }
    }

    private static @Nullable DecodedText marked(String name, Content content) throws IOException {
        byte[] first = content.first(ZERO_SAMPLE);
        String start = HexFormat.of().formatHex(first, 0, Math.min(4, first.length));
        if (start.startsWith("efbbbf")) {
            return new DecodedText(name, content, StandardCharsets.UTF_8, 3);
        } else if (start.equals("fffe0000") || start.equals("0000feff")) {
            return new DecodedText(name, content, Charset.forName(first[0] == 0 ? "UTF-32BE" : "UTF-32LE"), 4);
        } else if (start.startsWith("fffe") || mostlyZero(first, 1)) {
            return new DecodedText(name, content, StandardCharsets.UTF_16LE, start.startsWith("fffe") ? 2 : 0);
        } else if (start.startsWith("feff") || mostlyZero(first, 0)) {
            return new DecodedText(name, content, StandardCharsets.UTF_16BE, start.startsWith("feff") ? 2 : 0);
        }
        return null;
    }

    /** Latin text in UTF-16 has a zero in every other byte. */
    private static boolean mostlyZero(byte[] bytes, int from) {
        int zeros = 0;
        for (int i = from; i < bytes.length; i += 2) {
            zeros += bytes[i] == 0 ? 1 : 0;
        }
        return zeros > bytes.length / 4;
    }

    /** Decodes all of it, and refuses it at a zero, which no text holds. */
    private void check() throws IOException {
        char[] block = new char[8192];
        int line = 1;
        try (Reader reader = open()) {
            for (int read = reader.read(block); read >= 0; read = reader.read(block)) {
                for (int i = 0; i < read; i++) {
                    if (block[i] == 0) {
                        throw BadFile.at(Place.line(name, line), Message.of("read.file.encoding"));
                    }
                    line += block[i] == '\n' ? 1 : 0;
                }
            }
        }
    }
}
