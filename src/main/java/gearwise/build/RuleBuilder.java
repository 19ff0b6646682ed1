package gearwise.build;

import gearwise.advisor.rules.Draft;
import gearwise.advisor.rules.LockingDraft;
import gearwise.advisor.rules.RuleFolder;
import gearwise.catalog.Digests;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Compiles each folder under {@code rules} to classes, unless neither it nor a class that it imports has changed. */
final class RuleBuilder {
    private static final Pattern IMPORT =
            Pattern.compile("import\\s+(?:static\\s+|function\\s+)?(gearwise(?:\\.[a-z]\\w*)*\\.[A-Z]\\w*)");

    private final Path rules;
    private final Path classes;
    private final Path indexes;
    private final Path stamps;

    RuleBuilder(Path project, Path classes) {
        this.rules = project.resolve("rules");
        this.classes = classes;
        this.indexes = classes.resolve("gearwise/built/rules");
        this.stamps = classes.resolveSibling("rule-stamps");
    }

    void build() throws IOException {
        List<String> folders = ProjectFiles.under(rules, ".drl").stream()
                .map(file -> rules.relativize(file).getName(0).toString())
                .distinct()
                .toList();
        if (folders.isEmpty()) {
            throw new IllegalArgumentException("no rules in " + rules);
        }
        Files.createDirectories(indexes);
        Files.createDirectories(stamps);
        for (String folder : folders) {
            buildIfStale(folder);
        }
        Files.write(indexes.resolveSibling("rule-folders.txt"), folders);
    }

    private void buildIfStale(String folder) throws IOException {
        Map<String, String> sources = ProjectFiles.texts(rules.resolve(folder), ".drl");
        String inputs = fingerprint(sources.values());
        Path stamp = stamps.resolve(folder);
        Path index = indexes.resolve(folder + ".tsv");
        List<String> earlier = Files.exists(stamp) ? Files.readAllLines(stamp) : List.of("");
        List<Path> earlierClasses =
                earlier.stream().skip(1).map(classes::resolve).toList();
        if (earlier.get(0).equals(inputs)
                && Files.exists(index)
                && earlierClasses.stream().allMatch(Files::exists)) {
            return;
        }
        Map<String, byte[]> generated = new TreeMap<>();
        RuleFolder compiled = RuleFolder.compile(folder, sources, generated::put);
        Files.deleteIfExists(stamp);
        for (Path stale : earlierClasses) {
            Files.deleteIfExists(stale);
        }
        for (Map.Entry<String, byte[]> file : generated.entrySet()) {
            Path target = classes.resolve(file.getKey());
            Files.createDirectories(target.getParent());
            Files.write(target, file.getValue());
        }
        Files.writeString(index, compiled.index());
        Files.write(
                stamp,
                Stream.concat(Stream.of(inputs), generated.keySet().stream()).toList());
    }

    private String fingerprint(Collection<String> sources) throws IOException {
        Set<String> used =
                new TreeSet<>(List.of(RuleFolder.class.getName(), Draft.class.getName(), LockingDraft.class.getName()));
        MessageDigest digest = Digests.start();
        for (String source : sources) {
            digest.update(source.getBytes(StandardCharsets.UTF_8));
            IMPORT.matcher(source).results().forEach(found -> used.add(found.group(1)));
        }
        for (String name : used) {
            Path file = classes.resolve(name.replace('.', '/') + ".class");
            if (Files.exists(file)) {
                digest.update(Files.readAllBytes(file));
            }
        }
        return Digests.finish(digest);
    }
}
