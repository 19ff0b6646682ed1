package gearwise.web.http;

import gearwise.report.Format;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;

/**
 * The headers of an answer.
 *
 * @param fileName null for an answer that is not meant to be saved
 */
public record Download(String mediaType, @Nullable String fileName) {
    private static final Pattern UNSAFE = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final int LONGEST_NAME = 80;

    /** An HTML report carries its style in its text, and needs nothing else. */
    private static final String FILE_POLICY = "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'";

    public static Download inline(String mediaType) {
        return new Download(mediaType, null);
    }

    /** A file named after a user's text, of which only letters and digits are kept. */
    public static Download named(String title, String extension, String mediaType) {
        String words = UNSAFE.matcher(title)
                .replaceAll(" ")
                .codePoints()
                .limit(LONGEST_NAME)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString()
                .strip();
        return new Download(mediaType, (words.isEmpty() ? "gearwise" : words.replace(' ', '-')) + "." + extension);
    }

    public static Download named(String title, Format format) {
        return named(title, format.extension(), format.mediaType());
    }

    public void send(String text, HttpServletResponse response) throws IOException {
        send(text.getBytes(StandardCharsets.UTF_8), response);
    }

    public void send(byte[] bytes, HttpServletResponse response) throws IOException {
        describe(response);
        response.setContentLength(bytes.length);
        response.getOutputStream().write(bytes);
    }

    void describe(HttpServletResponse response) {
        response.setContentType(mediaType);
        if (fileName != null) {
            ContentDisposition.Builder disposition = ContentDisposition.attachment();
            boolean ascii = StandardCharsets.US_ASCII.newEncoder().canEncode(fileName);
            response.setHeader(
                    HttpHeaders.CONTENT_DISPOSITION,
                    (ascii ? disposition.filename(fileName) : disposition.filename(fileName, StandardCharsets.UTF_8))
                            .build()
                            .toString());
            response.setHeader("Content-Security-Policy", FILE_POLICY);
        }
    }
}
