package gearwise.cli;

import gearwise.report.Format;
import gearwise.text.Message;
import gearwise.text.Refusal;
import gearwise.text.Spelling;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where a command's result goes, and in which format.
 *
 * @param file null for standard output
 */
record Destination(Streams streams, @Nullable Path file, Format format) {
    private static final int BUFFER = 1 << 16;

    /** Writes a result, and gives back what the caller needs to know of it. */
    @FunctionalInterface
    interface Content<T> {
        T writeTo(OutputStream out) throws IOException;
    }

    /** Whoever read the output has gone, as {@code head} does. That is no error to report. */
    static final class ClosedPipe extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    static Destination of(Arguments arguments, Command command, Streams streams) {
        String name = arguments.text(Option.OUTPUT);
        Path file = "-".equals(name) || "/dev/stdout".equals(name) ? null : arguments.path(Option.OUTPUT);
        List<Format> formats = command.formats();
        Format implied = Format.ofFile(name == null ? "" : name).orElse(formats.get(0));
        // An extension, such as md, names its format too.
        Format format = Format.ofFile("." + arguments.text(Option.FORMAT))
                .orElseGet(() -> arguments.choice(Option.FORMAT, formats, implied));
        if (!formats.contains(format)) {
            throw new Refusal(Message.of(
                    "cli.output.format",
                    "command",
                    command.typed(),
                    "format",
                    Spelling.of(format),
                    "choices",
                    formats.stream().map(Spelling::of).toList()));
        }
        if (file == null && format.isBinary() && streams.outIsWatched()) {
            throw new Refusal(Message.of("cli.output.binary", "extension", format.extension()));
        }
        if (file != null && Files.isDirectory(file)) {
            throw new Refusal(Message.of("cli.output.folder", "file", file));
        }
        return new Destination(streams, file, format);
    }

    boolean isWatched() {
        return file == null && streams.outIsWatched();
    }

    boolean colour() {
        return file == null && streams.colour();
    }

    /** Refuses to replace a file that the run reads. */
    void spare(Path input) {
        try {
            if (file != null && Files.isRegularFile(file) && Files.exists(input) && Files.isSameFile(file, input)) {
                throw new Refusal(Message.of("cli.output.isInput", "file", file));
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    void print(String text) {
        write(out -> {
            out.write(text.getBytes(StandardCharsets.UTF_8));
            return text;
        });
    }

    <T> T write(Content<T> content) {
        try {
            if (file == null) {
                return buffered(content, streams.out());
            }
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A device or a named pipe must be written to, not replaced.
                try (OutputStream device = Files.newOutputStream(file, StandardOpenOption.WRITE)) {
                    return buffered(content, device);
                }
            }
            try (WholeFile whole = new WholeFile(file)) {
                T result = buffered(content, whole.stream());
                whole.commit();
                return result;
            }
        } catch (IOException e) {
            throw failure(e);
        } catch (UncheckedIOException e) {
            throw failure(Objects.requireNonNull(e.getCause()));
        }
    }

    /** Libraries wrap or swallow a failed write, each in its own way, so the failure is noted where it happens. */
    private static <T> T buffered(Content<T> content, OutputStream sink) throws IOException {
        WatchedStream watched = new WatchedStream(sink);
        try {
            OutputStream out = new BufferedOutputStream(watched, BUFFER);
            T result = content.writeTo(out);
            out.flush();
            return result;
        } finally {
            watched.throwAnyFailure();
        }
    }

    private RuntimeException failure(IOException e) {
        String reason = String.valueOf(e instanceof FileSystemException system ? system.getReason() : e.getMessage());
        if (reason.toLowerCase(Locale.ROOT).contains("pipe")) {
            return new ClosedPipe();
        }
        Object cause = e instanceof NoSuchFileException
                ? Message.of("cli.output.noFolder")
                : e instanceof AccessDeniedException ? Message.of("cli.output.denied") : reason;
        return new Refusal(Message.of(
                "cli.output.failed", "file", file == null ? Message.of("cli.output.standard") : file, "cause", cause));
    }
}
