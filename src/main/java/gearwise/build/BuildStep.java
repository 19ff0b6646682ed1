package gearwise.build;

import gearwise.catalog.Digests;
import gearwise.text.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs after the Java is compiled: compiles the rules, merges the wording, and indexes families and data. */
public final class BuildStep {
    private static final List<String> PACKED_FOLDERS = List.of("catalog", "examples", "features", "rules");

    private BuildStep() {}

    /** Takes the project's folder and the folder of its compiled classes. */
    public static void main(String[] arguments) throws IOException {
        Path project = Path.of(arguments[0]);
        Path classes = Path.of(arguments[1]);
        Path built = Files.createDirectories(classes.resolve("gearwise/built"));
        try {
            MessageMerger.merge(project, classes);
            new RuleBuilder(project, classes).build();
        } catch (Refusal | IllegalArgumentException e) {
            System.err.println(e.getMessage());
            System.exit(1);
        }
        List<String> files = new ArrayList<>();
        for (String folder : PACKED_FOLDERS) {
            ProjectFiles.under(project.resolve(folder), "")
                    .forEach(file -> files.add(ProjectFiles.name(project, file)));
        }
        Files.write(built.resolve("files.txt"), files);
        Files.write(built.resolve("families.txt"), families(project.resolve("src/main/java")));
        Files.writeString(built.resolve("catalog.sha256"), ProjectFiles.digest(project.resolve("catalog"), ".csv"));
        Files.writeString(built.resolve("rules.sha256"), ProjectFiles.digest(project.resolve("rules"), ".drl"));
        Files.writeString(
                built.resolve("program.sha256"),
                Digests.of(List.of(
                        ProjectFiles.digest(project.resolve("src/main/java"), ".java"),
                        Files.readString(project.resolve("pom.xml")))));
    }

    private static List<String> families(Path sources) throws IOException {
        Path root = sources.resolve("gearwise/family");
        return ProjectFiles.under(root, "Family.java").stream()
                .filter(file -> !root.equals(file.getParent()))
                .map(file ->
                        ProjectFiles.name(sources, file).replace(".java", "").replace('/', '.'))
                .toList();
    }
}
