package gearwise.cli;

import gearwise.design.read.DesignSource;
import gearwise.design.read.InputFormat;
import gearwise.text.Message;
import gearwise.text.Refusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The design sources that a command's operands name. */
final class Inputs {
    private Inputs() {}

    /** @param log the logged cycle, which is no design file although it may lie in their folder */
    static List<DesignSource> of(List<String> operands, @Nullable Path log, Destination destination) {
        if (Collections.frequency(operands, "-") > 1) {
            throw new Refusal(Message.of("cli.usage.twice", "option", "-"));
        }
        List<DesignSource> sources = new ArrayList<>();
        for (String operand : operands) {
            if (operand.equals("-")) {
                destination.spare(Path.of("/dev/stdin"));
                sources.add(DesignSource.of("stdin", destination.streams().in()));
                continue;
            }
            if (operand.isEmpty()) {
                throw new Refusal(Message.of("cli.badPath", "text", operand));
            }
            Path path = Arguments.toPath(operand);
            for (Path file : Files.isDirectory(path) ? designFiles(path, log) : List.of(path)) {
                destination.spare(file);
                sources.add(DesignSource.of(file));
            }
        }
        return sources;
    }

    /** A folder's own design files by name, without hidden ones and the lock files of an open workbook. */
    private static List<Path> designFiles(Path folder, @Nullable Path log) {
        try (Stream<Path> entries = Files.list(folder)) {
            List<Path> files = entries.filter(
                            file -> isDesignFile(file.getFileName().toString()) && !Files.isDirectory(file))
                    .filter(file -> log == null || !whole(file).equals(whole(log)))
                    .sorted(Comparator.comparing(Path::toString))
                    .toList();
            if (files.isEmpty()) {
                throw new Refusal(Message.of("cli.input.noDesigns", "folder", folder));
            }
            return files;
        } catch (IOException | UncheckedIOException e) {
            throw new Refusal(Message.of("cli.input.unlistable", "folder", folder));
        }
    }

    private static Path whole(Path file) {
        return file.toAbsolutePath().normalize();
    }

    private static boolean isDesignFile(String name) {
        return !name.startsWith(".") && (InputFormat.ofFileName(name).isPresent() || InputFormat.isOtherWorkbook(name));
    }
}
