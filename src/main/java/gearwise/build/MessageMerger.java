package gearwise.build;

import gearwise.text.Bundles;
import gearwise.text.Language;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Joins the bundles of each language into one resource, so that a run opens a single file. */
final class MessageMerger {
    private static final List<String> FOLDERS = List.of("src/main/resources/gearwise/text", "rules");

    private MessageMerger() {}

    static void merge(Path project, Path classes) throws IOException {
        for (Language language : Language.values()) {
            Map<String, Path> origins = new HashMap<>();
            StringBuilder merged = new StringBuilder();
            for (Path file : bundles(project, language)) {
                String text = Files.readString(file);
                for (String key : Bundles.parse(new StringReader(text)).keySet()) {
                    Path earlier = origins.put(key, file);
                    if (earlier != null) {
                        throw new IllegalArgumentException(key + " is in both " + earlier + " and " + file);
                    }
                }
                merged.append(text).append("\n\n");
            }
            Files.writeString(classes.resolve(Bundles.resourceName(language)), merged);
        }
    }

    private static List<Path> bundles(Path project, Language language) throws IOException {
        List<Path> files = new ArrayList<>();
        for (String folder : FOLDERS) {
            files.addAll(ProjectFiles.under(project.resolve(folder), ".properties"));
        }
        files.removeIf(file -> file.toString().endsWith("_de.properties") != (language == Language.DE));
        return files;
    }
}
