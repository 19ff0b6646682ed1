package gearwise.advisor.rules;

import gearwise.design.read.UserFiles;
import gearwise.family.Limit;
import gearwise.text.Language;
import gearwise.text.Message;
import gearwise.text.Refusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kie.api.KieBase;

/**
 * An office's own rules, read from its disk at start. They are code, so they never come from a request.
 *
 * @param wording the texts by language: inline metadata, then messages.properties, then messages_de.properties
 * @param sources the text of every file, for the digest
 */
record HouseRules(
        DrlFiles drl,
        RuleFolder folder,
        KieBase base,
        Map<Language, Map<String, String>> wording,
        List<String> sources) {
    static final String FOLDER = "house";

    static HouseRules load(Path directory, RuleBook builtIn) {
        Map<String, String> files = read(directory);
        Map<String, String> drl = new TreeMap<>(files);
        drl.keySet().removeIf(name -> !name.endsWith(".drl"));
        if (drl.isEmpty()) {
            throw new Refusal(Message.of("rules.none", "place", directory.toString()));
        }
        DrlFiles written = new DrlFiles(directory.toString(), drl);
        KieBase base;
        RuleFolder folder;
        try {
            CompiledRules compiled = RuleCache.ofUser().classesOf(drl, () -> Drools.compile(directory.toString(), drl));
            base = compiled.load();
            folder = RuleFolder.describe(FOLDER, directory.toString(), drl, base, compiled.models())
                    .waivableById();
        } catch (Refusal refusal) {
            throw refusal;
        } catch (Recursion recursion) {
            throw new Refusal(recursion.describe(written));
        } catch (RuntimeException e) {
            // Drools throws for some faults in DRL instead of reporting them.
            throw new Refusal(
                    CompileErrors.describe(directory.toString(), drl, null, 0, String.valueOf(e.getMessage())));
        }
        refuseWrongNames(written, folder, builtIn);
        return new HouseRules(
                written, folder, base, HouseWording.of(directory, folder, files), List.copyOf(files.values()));
    }

    /** Words what a rule threw as that rule's fault. */
    Refusal blame(Throwable fault) {
        if (fault instanceof Refusal refusal) {
            return refusal;
        } else if (fault instanceof Recursion recursion) {
            return new Refusal(Message.of("rules.broke", "cause", recursion.describe(drl)));
        }
        // The engine wraps what a fact refuses.
        for (Throwable cause = fault.getCause(); cause != null; cause = cause.getCause()) {
            if (cause instanceof Refusal refusal) {
                return new Refusal(Message.of("rules.broke", "cause", refusal.reasons()));
            }
        }
        String cause = String.valueOf(fault.getMessage()).strip().replaceAll("\\s+", " ");
        return new Refusal(Message.of("rules.broke", "cause", cause));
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

    private static void refuseWrongNames(DrlFiles drl, RuleFolder folder, RuleBook builtIn) {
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
                .map(name ->
                        Message.of("rules.taken", "place", drl.placeOf(name).orElse(drl.folder()), "name", name))
                .collect(Collectors.toCollection(ArrayList::new));
        faults.addAll(QuotedNames.faults(drl, limitNames));
        if (!faults.isEmpty()) {
            throw new Refusal(faults);
        }
    }
}
