package gearwise.report;

import gearwise.advisor.result.Outcome;
import java.io.IOException;
import java.util.List;

/** Writes one report. Outcomes arrive in input order, so a tabular format can stream them. */
public interface Renderer {

    void add(Outcome outcome) throws IOException;

    /**
     * Ends the report and flushes it; the stream stays open.
     *
     * @param inputs the files that were read, known in full only now
     */
    void finish(List<Input> inputs) throws IOException;

    /** A design file and the SHA-256 digest of its bytes. */
    record Input(String name, String digest) {}
}
