package gearwise.advisor.rules;

import gearwise.design.read.UserFiles;
import gearwise.family.Limit;
import gearwise.text.Bundles;
import gearwise.text.Language;
import gearwise.text.Message;
import gearwise.text.Refusal;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.kie.api.KieBase;

/**
 * An office's own rules, compiled from its disk at start. They are code, so they never come from a request.
 *
 * @param wording the texts by language: inline metadata, then messages.properties, then messages_de.properties
 * @param sources the text of every file, for the digest
 */
record HouseRules(RuleFolder folder, KieBase base, Map<Language, Map<String, String>> wording, List<String> sources) {
    static final String FOLDER = "house";

    static HouseRules load(Path directory, RuleBook builtIn) {
        Map<String, String> files = read(directory);
        Map<String, String> drl = new TreeMap<>(files);
        drl.keySet().removeIf(name -> !name.endsWith(".drl"));
        if (drl.isEmpty()) {
            throw new Refusal(Message.of("rules.none", "place", directory.toString()));
        }
        Drools.Compiled compiled;
        RuleFolder folder;
        try {
            compiled = Drools.compile(directory.toString(), drl);
            folder = RuleFolder.describe(FOLDER, directory.toString(), drl, compiled);
        } catch (Refusal refusal) {
            throw refusal;
        } catch (RuntimeException e) {
            // Drools throws for some faults in DRL instead of reporting them.
            throw new Refusal(
                    CompileErrors.describe(directory.toString(), drl, null, 0, String.valueOf(e.getMessage())));
        }
        refuseTakenNames(directory.toString(), drl, folder, builtIn);
        return new HouseRules(folder, compiled.base(), wording(directory, folder, files), List.copyOf(files.values()));
    }

    private static Map<String, String> read(Path directory) {
        if (!Files.isDirectory(directory)) {
            throw new Refusal(Message.of("rules.noFolder", "place", directory.toString()));
        }
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(directory.toRealPath())) {
            Path root = directory.toRealPath();
            for (Path path : paths.filter(Files::isRegularFile).toList()) {
                String name = root.relativize(path).toString().replace('\\', '/');
                boolean hidden = path.getFileName().toString().startsWith(".");
                if (!hidden && (name.endsWith(".drl") || name.endsWith(".properties"))) {
                    files.put(name, UserFiles.text(path).replace("\r\n", "\n"));
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw new Refusal(
                    Message.of("rules.error", "place", directory.toString(), "cause", String.valueOf(e.getMessage())));
        }
        return files;
    }

    private static void refuseTakenNames(String path, Map<String, String> drl, RuleFolder folder, RuleBook builtIn) {
        Stream<String> ids = folder.clauses().stream()
                .map(Clause::id)
                .filter(id -> builtIn.find(id).isPresent());
        Set<String> limitNames = new HashSet<>(builtIn.limits().byName().keySet());
        Stream<String> limits = folder.limits().values().stream()
                .flatMap(List::stream)
                .map(Limit::name)
                .filter(name -> !limitNames.add(name));
        List<Message> faults = Stream.concat(ids, limits)
                .distinct()
                .map(name -> Message.of(
                        "rules.taken",
                        "place",
                        Objects.requireNonNullElse(CompileErrors.placeOf(path, drl, name), path),
                        "name",
                        name))
                .toList();
        if (!faults.isEmpty()) {
            throw new Refusal(faults);
        }
    }

    private static Map<Language, Map<String, String>> wording(
            Path directory, RuleFolder folder, Map<String, String> files) {
        Map<String, String> english = new HashMap<>();
        for (Map<String, String> rule : folder.rules()) {
            english.putIfAbsent(rule.get("id") + ".title", rule.getOrDefault("name", ""));
            for (String entry : List.of("message", "reason", "remedy")) {
                if (!rule.getOrDefault(entry, "").isEmpty()) {
                    english.putIfAbsent(rule.get("id") + "." + entry, rule.getOrDefault(entry, ""));
                }
            }
        }
        addBundles(directory, files, name -> !name.endsWith("_de.properties"), english);
        Map<String, String> german = new HashMap<>(english);
        addBundles(directory, files, name -> name.endsWith("_de.properties"), german);
        return Map.of(Language.EN, english, Language.DE, german);
    }

    private static void addBundles(
            Path directory, Map<String, String> files, Predicate<String> names, Map<String, String> into) {
        files.forEach((name, text) -> {
            try {
                if (name.endsWith(".properties") && names.test(name)) {
                    into.putAll(Bundles.parse(new StringReader(text)));
                }
            } catch (IOException | IllegalArgumentException e) {
                String place = directory.resolve(name).toString();
                throw new Refusal(Message.of("rules.error", "place", place, "cause", String.valueOf(e.getMessage())));
            }
        });
    }
}
