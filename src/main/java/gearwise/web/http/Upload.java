package gearwise.web.http;

import gearwise.design.read.DesignReader;
import gearwise.design.read.DesignSource;
import gearwise.design.read.InputFormat;
import gearwise.design.read.InputLimits;
import gearwise.design.read.LoggedCycle;
import gearwise.report.baseline.Baseline;
import gearwise.text.Message;
import gearwise.text.Refusal;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.apache.tomcat.util.http.InvalidParameterException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/**
 * The design file of a request: its body, or a part of its form.
 *
 * @param baseline an earlier JSON result, which only a form can bring along
 */
public record Upload(DesignSource source, @Nullable Baseline baseline) {
    /** A design file, a baseline and a log, with room for the form around them. */
    public static final long MOST_FORM_BYTES = 3 * InputLimits.HTTP.bytes() + (1 << 16);

    /** The option that names the body in errors and reports. No file is ever opened by it. */
    public static final String FILE_NAME = "filename";

    /** The command line's name for a stream, so that both give the same bytes. */
    private static final String UNNAMED = "stdin";

    private static final String FILE = "file";
    private static final String BASELINE = "baseline";
    private static final String CYCLE = "cycle";
    private static final Set<String> FILE_FIELDS = Set.of(FILE, BASELINE, CYCLE);
    private static final int MEGABYTE = 1 << 20;

    public static Upload of(HttpServletRequest request, Query query, DesignReader reader) throws IOException {
        String type = Objects.requireNonNullElse(request.getContentType(), "");
        if (type.toLowerCase(Locale.ROOT).startsWith("multipart/form-data")) {
            return ofForm(request, reader);
        }
        if (request.getContentLengthLong() > InputLimits.HTTP.bytes()) {
            throw tooLarge();
        }
        // One byte past the limit is enough for the reader to refuse a body that does not state its length.
        byte[] body = request.getInputStream().readNBytes(Math.toIntExact(InputLimits.HTTP.bytes() + 1));
        DesignSource source = DesignSource.of(query.text(FILE_NAME, UNNAMED), body);
        return new Upload(InputFormat.ofContentType(type).map(source::as).orElse(source), null);
    }

    /** What a report of it is called when saved. */
    public String title() {
        String name = source.name();
        return name.equals(UNNAMED) ? "" : name.replaceFirst("\\.[^.]*$", "");
    }

    /** The logged cycle of a form that holds nothing else. */
    public static LoggedCycle cycle(HttpServletRequest request, DesignReader reader) throws IOException {
        return reader.readCycle(source(required(request, CYCLE)));
    }

    private static Upload ofForm(HttpServletRequest request, DesignReader reader) throws IOException {
        DesignSource designs = source(required(request, FILE));
        Part baseline = part(request, BASELINE);
        Part log = part(request, CYCLE);
        return new Upload(
                log == null ? designs : designs.withCycle(reader.readCycle(source(log))),
                baseline == null ? null : baseline(baseline));
    }

    private static Part required(HttpServletRequest request, String name) {
        Part part = part(request, name);
        if (part == null) {
            throw new Refusal(Message.of("web.upload.none", "name", name));
        }
        return part;
    }

    private static DesignSource source(Part part) throws IOException {
        try (InputStream in = part.getInputStream()) {
            return DesignSource.of(name(part), in.readAllBytes());
        }
    }

    private static Baseline baseline(Part part) throws IOException {
        try (InputStream in = part.getInputStream()) {
            return Baseline.read(in, name(part));
        }
    }

    /** Null also for a file field that was left empty. */
    private static @Nullable Part part(HttpServletRequest request, String name) {
        try {
            List<Part> filled = request.getParts().stream()
                    .filter(part -> part.getSize() > 0 || !name(part).equals(UNNAMED))
                    .toList();
            refuseUnread(filled);
            return filled.stream()
                    .filter(part -> name.equals(part.getName()))
                    .findFirst()
                    .orElse(null);
        } catch (InvalidParameterException e) {
            throw e.getErrorCode() == HttpStatus.CONTENT_TOO_LARGE.value()
                    ? tooLarge()
                    : new Refusal(Message.of("web.upload.broken"));
        } catch (IOException | ServletException | IllegalStateException e) {
            throw new Refusal(Message.of("web.upload.broken"));
        }
    }

    /** A second file, or one in another field, would go unjudged behind the first one's verdict. */
    private static void refuseUnread(List<Part> parts) {
        Set<String> fields = new HashSet<>();
        for (Part part : parts) {
            boolean known = FILE_FIELDS.contains(String.valueOf(part.getName()));
            boolean beside = parts.stream().anyMatch(other -> FILE.equals(other.getName()));
            if (known ? !fields.add(part.getName()) : beside && part.getSubmittedFileName() != null) {
                throw new Refusal(
                        Message.of("web.upload.second", "file", name(part), "name", String.valueOf(part.getName())));
            }
        }
    }

    private static String name(Part part) {
        String name = part.getSubmittedFileName();
        return name == null || name.isBlank() ? UNNAMED : name;
    }

    /** Why a file is refused for its size. */
    public static Message sizeLimit() {
        return Message.of("read.limit.bytes", "most", InputLimits.HTTP.bytes() / MEGABYTE);
    }

    private static HttpProblem tooLarge() {
        return new HttpProblem(HttpStatus.CONTENT_TOO_LARGE, sizeLimit());
    }
}
