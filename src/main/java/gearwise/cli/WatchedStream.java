package gearwise.cli;

import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** Passes bytes on, remembers the first write that failed, and leaves the stream below it open. */
final class WatchedStream extends OutputStream {
    private final OutputStream sink;
    private @Nullable IOException failure;

    WatchedStream(OutputStream sink) {
        this.sink = sink;
    }

    @Override
    public void write(int oneByte) throws IOException {
        write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        throwAnyFailure();
        try {
            sink.write(bytes, from, length);
        } catch (IOException e) {
            failure = e;
            throw e;
        }
    }

    void throwAnyFailure() throws IOException {
        if (failure != null) {
            throw failure;
        }
    }
}
