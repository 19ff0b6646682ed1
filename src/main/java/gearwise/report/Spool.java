package gearwise.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** Holds a report's body until its head can be written. A large body goes to a temporary file that removes itself. */
final class Spool {
    private static final int MOST_IN_MEMORY = 4 << 20;

    private final ByteArrayOutputStream memory = new ByteArrayOutputStream();
    private @Nullable FileChannel file;

    void append(CharSequence text) throws IOException {
        memory.writeBytes(text.toString().getBytes(StandardCharsets.UTF_8));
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

    /** Copies everything out; the spool is then used up. */
    void drainTo(OutputStream out) throws IOException {
        if (file != null) {
            try (InputStream spilled = Channels.newInputStream(file.position(0))) {
                spilled.transferTo(out);
            }
        }
        memory.writeTo(out);
    }
}
