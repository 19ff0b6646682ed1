package gearwise.report;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** Holds a report's body until its head can be written. A large body goes to a temporary file that removes itself. */
public final class Spool implements Closeable {
    private static final int MOST_IN_MEMORY = 4 << 20;

    /** Takes one piece, in UTF-8. */
    public interface Sink {
        void accept(byte[] piece) throws IOException;
    }

    /** The latest pieces, each after its length. */
    private final ByteArrayOutputStream memory = new ByteArrayOutputStream();

    private @Nullable FileChannel file;
    private int pieces;

    public void append(CharSequence text) throws IOException {
        byte[] piece = text.toString().getBytes(StandardCharsets.UTF_8);
        memory.writeBytes(
                ByteBuffer.allocate(Integer.BYTES).putInt(piece.length).array());
        memory.writeBytes(piece);
        pieces++;
        if (memory.size() > MOST_IN_MEMORY) {
            if (file == null) {
                file = FileChannel.open(
                        Files.createTempFile("gearwise-", ".part"),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
            }
            memory.writeTo(Channels.newOutputStream(file));
            memory.reset();
        }
    }

    /** Hands over every piece in the order appended; the spool is then used up. */
    public void drain(Sink sink) throws IOException {
        InputStream spilled = file == null ? InputStream.nullInputStream() : Channels.newInputStream(file.position(0));
        try (InputStream in = new SequenceInputStream(
                new BufferedInputStream(spilled), new ByteArrayInputStream(memory.toByteArray()))) {
            for (int i = 0; i < pieces; i++) {
                sink.accept(in.readNBytes(
                        ByteBuffer.wrap(in.readNBytes(Integer.BYTES)).getInt()));
            }
        }
    }

    /** Copies everything out; the spool is then used up. */
    public void drainTo(OutputStream out) throws IOException {
        OutputStream buffered = new BufferedOutputStream(out);
        drain(buffered::write);
        buffered.flush();
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }
}
