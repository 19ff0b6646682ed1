package gearwise.design.read.source;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** A source's bytes, which can be read more than once. Long ones stay on disk. */
public final class Content implements Closeable {
    private static final int MOST_IN_MEMORY = 12 << 20;
    private static final int BLOCK = 1 << 16;

    private final byte[] bytes;
    private final @Nullable Path file;
    private final boolean temporary;
    private final long size;

    private Content(byte[] bytes, @Nullable Path file, boolean temporary, long size) {
        this.bytes = bytes;
        this.file = file;
        this.temporary = temporary;
        this.size = size;
    }

    public static Content of(byte[] bytes) {
        return new Content(bytes, null, false, bytes.length);
    }

    public static Content of(Path file, long most) throws IOException {
        if (Files.isRegularFile(file) && Files.size(file) > BLOCK) {
            return new Content(new byte[0], file, false, Files.size(file));
        }
        try (InputStream stream = Files.newInputStream(file)) {
            return of(stream, most);
        }
    }

    /** Reads to the end of the stream, or until it has proved longer than {@code most}. */
    public static Content of(InputStream stream, long most) throws IOException {
        byte[] start = stream.readNBytes((int) Math.min(MOST_IN_MEMORY, most + 1));
        if (start.length < MOST_IN_MEMORY) {
            return of(start);
        }
        Path spool = spool();
        try (OutputStream out = Files.newOutputStream(spool)) {
            long size = 0;
            for (byte[] block = start; block.length > 0 && size <= most; block = stream.readNBytes(BLOCK)) {
                out.write(block);
                size += block.length;
            }
            return new Content(new byte[0], spool, true, size);
        } catch (IOException e) {
            Files.deleteIfExists(spool);
            throw e;
        }
    }

    /** An empty file to write a working copy to, which goes when this is closed. */
    public static Content temporary() throws IOException {
        return new Content(new byte[0], spool(), true, 0);
    }

    private static Path spool() throws IOException {
        Path spool = Files.createTempFile("gearwise-", ".input");
        spool.toFile().deleteOnExit();
        return spool;
    }

    public long size() {
        return size;
    }

    /** The file that holds the bytes, or null where they are in memory. */
    public @Nullable Path file() {
        return file;
    }

    public InputStream open() throws IOException {
        return file == null ? new ByteArrayInputStream(bytes) : Files.newInputStream(file);
    }

    public byte[] first(int count) throws IOException {
        try (InputStream stream = open()) {
            return stream.readNBytes(count);
        }
    }

    public String sha256() throws IOException {
        try (InputStream stream = open()) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            stream.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() throws IOException {
        if (temporary && file != null) {
            Files.deleteIfExists(file);
        }
    }
}
