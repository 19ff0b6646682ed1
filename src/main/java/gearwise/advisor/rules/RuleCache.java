package gearwise.advisor.rules;

import gearwise.catalog.Digests;
import gearwise.text.Resources;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps compiled house rules in the user's own cache, under the digest of the rules and of the program. It only saves
 * time: whatever goes wrong with it, the rules are compiled again.
 */
final class RuleCache {
    private static final int MOST_ENTRIES = 32;
    private static final Set<PosixFilePermission> PRIVATE = PosixFilePermissions.fromString("rwx------");

    private final @Nullable Path folder;

    RuleCache(@Nullable Path folder) {
        this.folder = folder;
    }

    static RuleCache ofUser() {
        return new RuleCache(folderIn(System.getenv()));
    }

    /** Null where the user has no home. A relative path is passed over: it would trust the working directory. */
    static @Nullable Path folderIn(Map<String, String> environment) {
        String home = environment.getOrDefault("HOME", System.getProperty("user.home", ""));
        try {
            return Stream.of(
                            Path.of(environment.getOrDefault("XDG_CACHE_HOME", "")),
                            Path.of(environment.getOrDefault("LOCALAPPDATA", "")),
                            Path.of(home, ".cache"))
                    .filter(Path::isAbsolute)
                    .findFirst()
                    .map(cache -> cache.resolve("gearwise").resolve("rules"))
                    .orElse(null);
        } catch (InvalidPathException e) {
            return null;
        }
    }

    /** The kept classes of these files, or else the compiler's, which are then kept. */
    CompiledRules classesOf(Map<String, String> sources, Supplier<CompiledRules> compiler) {
        if (folder == null) {
            return compiler.get();
        }
        Path entry = folder.resolve(digest(sources));
        CompiledRules kept = read(folder, entry);
        if (kept != null) {
            return kept;
        }
        CompiledRules compiled = compiler.get();
        write(folder, entry, compiled);
        return compiled;
    }

    private static String digest(Map<String, String> sources) {
        List<String> parts = new ArrayList<>(List.of(
                Resources.text("gearwise/built/program.sha256"), System.getProperty("java.specification.version", "")));
        sources.forEach((name, text) -> parts.addAll(List.of(name, text)));
        return Digests.of(parts);
    }

    private static @Nullable CompiledRules read(Path folder, Path entry) {
        try {
            if (!isPrivate(folder)) {
                return null;
            }
            DataInputStream in = new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(entry)));
            String seal = in.readUTF();
            byte[] body = in.readAllBytes();
            return seal.equals(seal(entry, body)) ? CompiledRules.of(body) : null;
        } catch (IOException absentOrCutShort) {
            return null;
        }
    }

    private static void write(Path folder, Path entry, CompiledRules compiled) {
        try {
            if (!Files.isDirectory(folder) && hasPermissions(folder)) {
                Files.createDirectories(folder, PosixFilePermissions.asFileAttribute(PRIVATE));
            }
            if (!isPrivate(Files.createDirectories(folder))) {
                return;
            }
            forgetOldest(folder);
            byte[] body = compiled.bytes();
            // Another run may read the entry at any moment, so it appears whole.
            Path draft = Files.createTempFile(folder, "draft", "");
            try (DataOutputStream out = new DataOutputStream(Files.newOutputStream(draft))) {
                out.writeUTF(seal(entry, body));
                out.write(body);
            }
            Files.move(draft, entry, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException | UncheckedIOException readOnlyOrFull) {
            // The next run compiles again.
        }
    }

    /** Covers the entry's name, so that one copied over another counts as damaged. */
    private static String seal(Path entry, byte[] body) {
        MessageDigest digest = Digests.start();
        digest.update(entry.getFileName().toString().getBytes(StandardCharsets.UTF_8));
        digest.update(body);
        return Digests.finish(digest);
    }

    /** The entries are code, so a folder that others may write to is not used. */
    private static boolean isPrivate(Path folder) throws IOException {
        if (!hasPermissions(folder)) {
            return true;
        }
        Set<PosixFilePermission> granted = Files.getPosixFilePermissions(folder);
        return !granted.contains(PosixFilePermission.GROUP_WRITE)
                && !granted.contains(PosixFilePermission.OTHERS_WRITE);
    }

    private static boolean hasPermissions(Path folder) {
        return folder.getFileSystem().supportedFileAttributeViews().contains("posix");
    }

    private static void forgetOldest(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            Comparator<Path> byAge =
                    Comparator.comparingLong(entry -> -entry.toFile().lastModified());
            for (Path old : entries.sorted(byAge).skip(MOST_ENTRIES - 1).toList()) {
                Files.deleteIfExists(old);
            }
        }
    }
}
