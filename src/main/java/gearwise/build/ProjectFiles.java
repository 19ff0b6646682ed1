package gearwise.build;

import gearwise.catalog.Digests;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Lists the project's files in an order that is the same on every machine. */
final class ProjectFiles {
    private ProjectFiles() {}

    static List<Path> under(Path folder, String ending) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile)
                    .filter(file -> file.toString().endsWith(ending)
                            && !file.getFileName().toString().startsWith("."))
                    .sorted(Comparator.comparing(file -> name(folder, file)))
                    .toList();
        }
    }

    /** The file's path below a folder, with forward slashes. */
    static String name(Path folder, Path file) {
        return folder.relativize(file).toString().replace('\\', '/');
    }

    static Map<String, String> texts(Path folder, String ending) throws IOException {
        Map<String, String> texts = new LinkedHashMap<>();
        for (Path file : under(folder, ending)) {
            texts.put(name(folder, file), Files.readString(file));
        }
        return texts;
    }

    static String digest(Path folder, String ending) throws IOException {
        return Digests.of(texts(folder, ending).values());
    }
}
