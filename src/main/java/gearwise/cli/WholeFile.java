package gearwise.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Random;

/** Writes a file whole or not at all: into a draft beside it, which takes its place at the end. */
final class WholeFile implements AutoCloseable {
    private static final int MOST_LINKS = 40;

    private final Path target;
    private final Path draft;
    private final Thread onSignal = new Thread(this::discard);
    private final FileChannel channel;

    WholeFile(Path file) throws IOException {
        target = behindLinks(file);
        if (Files.exists(target) && !Files.isWritable(target)) {
            throw new AccessDeniedException(file.toString());
        }
        draft = target.resolveSibling(".gearwise-" + Long.toHexString(new Random().nextLong()) + ".tmp");
        channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        Runtime.getRuntime().addShutdownHook(onSignal);
    }

    OutputStream stream() {
        return Channels.newOutputStream(channel);
    }

    /** Puts the draft in the file's place, with the permissions of any file that it replaces. */
    void commit() throws IOException {
        channel.force(false);
        channel.close();
        PosixFileAttributeView earlier = Files.getFileAttributeView(target, PosixFileAttributeView.class);
        if (earlier != null && Files.exists(target)) {
            Files.setPosixFilePermissions(draft, earlier.readAttributes().permissions());
        }
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void close() throws IOException {
        try {
            channel.close();
        } finally {
            discard();
            forgetSignals();
        }
    }

    private void discard() {
        draft.toFile().delete();
    }

    private void forgetSignals() {
        try {
            Runtime.getRuntime().removeShutdownHook(onSignal);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and has nothing left to do.
        }
    }

    /** Replacing a link would cut it; the file that it points to need not exist yet. */
    private static Path behindLinks(Path file) throws IOException {
        Path path = file.toAbsolutePath();
        for (int i = 0; i < MOST_LINKS && Files.isSymbolicLink(path); i++) {
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        return path;
    }
}
