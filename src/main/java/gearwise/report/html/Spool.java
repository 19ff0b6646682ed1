package gearwise.report.html;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds pieces of a report until the summary that precedes them is known: the first in memory, the rest on disk. */
final class Spool implements Closeable {
    private static final int CHARACTERS_IN_MEMORY = 2_000_000;

    /** Takes one piece. */
    interface Sink {
        void accept(String piece) throws IOException;
    }

    private final List<String> first = new ArrayList<>();
    private long characters;
    private @Nullable FileChannel rest;

    void add(String piece) throws IOException {
        characters += piece.length();
        if (characters <= CHARACTERS_IN_MEMORY) {
            first.add(piece);
            return;
        }
        if (rest == null) {
            rest = FileChannel.open(Files.createTempFile("gearwise", ".part"), READ, WRITE, DELETE_ON_CLOSE);
        }
        byte[] bytes = piece.getBytes(StandardCharsets.UTF_8);
        ByteBuffer framed = ByteBuffer.allocate(Integer.BYTES + bytes.length);
        Channels.newOutputStream(rest)
                .write(framed.putInt(bytes.length).put(bytes).array());
    }

    /** Hands over every piece in the order added. */
    void replay(Sink sink) throws IOException {
        for (String piece : first) {
            sink.accept(piece);
        }
        if (rest != null) {
            InputStream in = Channels.newInputStream(rest.position(0));
            while (rest.position() < rest.size()) {
                int length = ByteBuffer.wrap(in.readNBytes(Integer.BYTES)).getInt();
                sink.accept(new String(in.readNBytes(length), StandardCharsets.UTF_8));
            }
        }
    }

    @Override
    public void close() throws IOException {
        if (rest != null) {
            rest.close();
        }
    }
}
