package gearwise.report.baseline;

import gearwise.text.Message;
import gearwise.text.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;

/** An earlier JSON result, reduced to what a comparison needs. */
public final class Baseline {
    /** The version of the JSON result that Gearwise writes, and the newest that it reads. */
    public static final int FORMAT_VERSION = 1;

    private final String catalogDigest;
    private final String rulesDigest;
    private final List<Snapshot> designs;

    Baseline(String catalogDigest, String rulesDigest, List<Snapshot> designs) {
        this.catalogDigest = catalogDigest;
        this.rulesDigest = rulesDigest;
        this.designs = List.copyOf(designs);
    }

    /** Reads a result file, or refuses it with the cause. */
    public static Baseline read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, file.toString());
        } catch (NoSuchFileException e) {
            throw new Refusal(Message.of("baseline.missing", "file", file.toString()));
        } catch (IOException e) {
            throw new Refusal(Message.of("baseline.unreadable", "file", file.toString()));
        }
    }

    /** Reads a result from a stream; {@code name} stands for it in a refusal. */
    public static Baseline read(InputStream in, String name) {
        return BaselineReader.read(in, name);
    }

    String catalogDigest() {
        return catalogDigest;
    }

    String rulesDigest() {
        return rulesDigest;
    }

    List<Snapshot> designs() {
        return designs;
    }
}
