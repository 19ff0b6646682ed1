package gearwise.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Reads the files that are packed into the jar. */
public final class Resources {
    private Resources() {}

    public static InputStream open(String name) {
        InputStream stream = Resources.class.getResourceAsStream("/" + name);
        if (stream == null) {
            throw new IllegalStateException(name + " is missing from the build; run mvn package");
        }
        return stream;
    }

    public static String text(String name) {
        try (InputStream stream = open(name)) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The project's files under {@code catalog}, {@code examples}, {@code features} or {@code rules}, by path. */
    public static List<String> list(String folder) {
        return text("gearwise/built/files.txt")
                .lines()
                .filter(path -> path.startsWith(folder + "/"))
                .toList();
    }
}
