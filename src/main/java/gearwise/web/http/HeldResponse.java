package gearwise.web.http;

import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Holds the start of a report back while the answer may still become a refusal; a long report then streams. */
final class HeldResponse extends OutputStream {
    private static final int USUAL_BYTES = 1 << 13;
    private static final int HELD_BYTES = 1 << 18;
    private static final int MOST_HELD_BYTES = 1 << 24;

    private final Download download;
    private final HttpServletResponse response;
    private final BooleanSupplier settled;
    private @Nullable ByteArrayOutputStream held = new ByteArrayOutputStream(USUAL_BYTES);

    /** @param settled whether the request is known to get a report */
    HeldResponse(Download download, HttpServletResponse response, BooleanSupplier settled) {
        this.download = download;
        this.response = response;
        this.settled = settled;
    }

    @Override
    public void write(int oneByte) throws IOException {
        write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        if (held == null) {
            response.getOutputStream().write(bytes, from, length);
            return;
        }
        held.write(bytes, from, length);
        if (held.size() > (settled.getAsBoolean() ? HELD_BYTES : MOST_HELD_BYTES)) {
            download.describe(response);
            held.writeTo(response.getOutputStream());
            held = null;
        }
    }

    boolean isHeld() {
        return held != null;
    }

    void finish() throws IOException {
        if (held != null) {
            download.send(held.toByteArray(), response);
        }
    }
}
