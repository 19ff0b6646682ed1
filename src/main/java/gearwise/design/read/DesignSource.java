package gearwise.design.read;

import gearwise.design.read.source.BadFile;
import gearwise.design.read.source.Content;
import gearwise.design.read.source.Place;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where designs come from: a file, a stream or bytes in memory. */
public final class DesignSource {
    private final String name;
    private final @Nullable InputFormat format;
    private final Opener opener;
    private final @Nullable LoggedCycle cycle;
    private volatile @Nullable String sha256;

    @FunctionalInterface
    private interface Opener {
        Content open(long mostBytes) throws IOException;
    }

    private DesignSource(String name, @Nullable InputFormat format, Opener opener, @Nullable LoggedCycle cycle) {
        this.cycle = cycle;
        this.name = name;
        this.format = format;
        this.opener = opener;
    }

    public static DesignSource of(Path file) {
        return named(file.toString(), most -> Content.of(file, most));
    }

    public static DesignSource of(String name, byte[] bytes) {
        return named(name, most -> Content.of(bytes));
    }

    /** A source that can be read once. The stream is read no further than the limit, and is left open. */
    public static DesignSource of(String name, InputStream stream) {
        return named(name, most -> Content.of(stream, most));
    }

    public static DesignSource ofText(String name, String text) {
        return of(name, text.getBytes(StandardCharsets.UTF_8));
    }

    /** The same source in a stated format; with null, the format is found from the content. */
    public DesignSource as(@Nullable InputFormat stated) {
        return new DesignSource(name, stated, opener, cycle);
    }

    /** The same source, each of whose designs has this cycle. */
    public DesignSource withCycle(LoggedCycle logged) {
        return new DesignSource(name, format, opener, logged);
    }

    /** What errors call the source. */
    public String name() {
        return name;
    }

    /** The digest of the bytes in hexadecimal; known from the first entry on, unless they could not be read. */
    public Optional<String> sha256() {
        return Optional.ofNullable(sha256);
    }

    public @Nullable InputFormat format() {
        return format;
    }

    /** The cycle that its designs get, or null where they keep their own. */
    public @Nullable LoggedCycle cycle() {
        return cycle;
    }

    /** The name without folders and extension, for designs that have no name of their own. */
    String stem() {
        String file = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
        return file.lastIndexOf('.') > 0 ? file.substring(0, file.lastIndexOf('.')) : file;
    }

    Content open(InputLimits limits) throws IOException {
        Content content = opener.open(limits.bytes());
        try {
            if (content.size() > limits.bytes()) {
                throw BadFile.pastLimit(Place.file(name), "bytes", limits.bytes() / InputLimits.MEGABYTE);
            }
            sha256 = content.sha256();
            return content;
        } catch (IOException | BadFile e) {
            content.close();
            throw e;
        }
    }

    private static DesignSource named(String name, Opener opener) {
        return new DesignSource(name, InputFormat.ofFileName(name).orElse(null), opener, null);
    }
}
