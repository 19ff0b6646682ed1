package gearwise.design.read.source;

import gearwise.design.read.InputLimits;
import java.io.IOException;
import java.io.Reader;
import java.util.function.Supplier;

/** Stops a parser that swallows a great deal of text without yielding a value, before it fills the memory. */
public final class RationedReader extends Reader {
    /** Far above the longest field, since comments and the parser's buffer count too. */
    private static final int RATION = 500_000;

    private final Reader source;
    private final Supplier<Place> place;
    private int taken;

    public RationedReader(Reader source, Supplier<Place> place) {
        this.source = source;
        this.place = place;
    }

    /** The parser has yielded a value. */
    public void renew() {
        taken = 0;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int read = source.read(buffer, offset, length);
        taken += Math.max(read, 0);
        if (taken > RATION) {
            throw BadFile.pastLimit(place.get(), "field", InputLimits.FIELD);
        }
        return read;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
