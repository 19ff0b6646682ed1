package gearwise.advisor.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class RuleCacheTest {
    private static final Map<String, String> RULES = Map.of("office.drl", "first");
    private static final byte[] CODE = {1, 2, 3};

    @TempDir
    Path home;

    private int compilations;

    @Test
    void rulesAreCompiledOnceAndComeBackWhole() {
        ask(RULES);
        CompiledRules kept = ask(RULES);

        assertThat(compilations).isOne();
        assertThat(kept.models()).containsExactly("house.Rules");
        assertThat(kept.classes()).containsOnlyKeys("house/Rules.class");
        assertThat(kept.classes().get("house/Rules.class")).isEqualTo(CODE);
    }

    @Test
    void anEditedOrRenamedFileIsCompiledAnew() {
        ask(RULES);
        ask(Map.of("office.drl", "second"));
        ask(Map.of("plant.drl", "first"));

        assertThat(compilations).isEqualTo(3);
    }

    @Test
    void aDamagedEntryIsRebuilt() throws IOException {
        ask(RULES);
        Path entry = entries().get(0);
        byte[] whole = Files.readAllBytes(entry);
        byte[] flipped = whole.clone();
        flipped[whole.length - 1] ^= 1;
        for (byte[] damaged : List.of(new byte[0], Arrays.copyOf(whole, whole.length - 1), flipped)) {
            Files.write(entry, damaged);

            assertThat(ask(RULES).classes().get("house/Rules.class")).isEqualTo(CODE);
            assertThat(entry).hasBinaryContent(whole);
        }
        assertThat(compilations).isEqualTo(4);
    }

    @Test
    void anEntryOfOtherRulesIsNotTakenForThese() throws IOException {
        ask(RULES);
        ask(Map.of("office.drl", "second"));
        List<Path> both = entries();
        byte[] first = Files.readAllBytes(both.get(0));
        Files.write(both.get(0), Files.readAllBytes(both.get(1)));
        Files.write(both.get(1), first);

        ask(RULES);

        assertThat(compilations).isEqualTo(3);
    }

    @Test
    void aFolderThatOthersMayWriteToIsNotRead() throws IOException {
        ask(RULES);
        Files.setPosixFilePermissions(home.resolve("rules"), PosixFilePermissions.fromString("rwxrwxrwx"));
        ask(RULES);

        assertThat(compilations).isEqualTo(2);
    }

    @Test
    void aCacheThatCannotBeWrittenCostsOnlyTime() throws IOException {
        Files.writeString(home.resolve("rules"), "a file in the way");

        assertThat(ask(RULES).models()).containsExactly("house.Rules");
    }

    @Test
    void theCacheStaysSmall() throws IOException {
        for (int edit = 0; edit < 40; edit++) {
            ask(Map.of("office.drl", "edit " + edit));
        }

        assertThat(entries()).hasSize(32);
    }

    @Test
    void theFolderIsTheUsersOwn() {
        assertThat(RuleCache.folderIn(Map.of("XDG_CACHE_HOME", "/cache", "HOME", "/user")))
                .isEqualTo(Path.of("/cache/gearwise/rules"));
        assertThat(RuleCache.folderIn(Map.of("XDG_CACHE_HOME", "relative", "HOME", "/user")))
                .isEqualTo(Path.of("/user/.cache/gearwise/rules"));
        assertThat(RuleCache.folderIn(Map.of("HOME", "?"))).isNull();
    }

    private CompiledRules ask(Map<String, String> sources) {
        return new RuleCache(home.resolve("rules")).classesOf(sources, () -> {
            compilations++;
            return new CompiledRules(Map.of("house/Rules.class", CODE), List.of("house.Rules"));
        });
    }

    private List<Path> entries() throws IOException {
        try (Stream<Path> files = Files.list(home.resolve("rules"))) {
            return files.toList();
        }
    }
}
