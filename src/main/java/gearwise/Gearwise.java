package gearwise;

import gearwise.advisor.Advisor;
import gearwise.advisor.Batch;
import gearwise.advisor.Depth;
import gearwise.advisor.office.OwnCatalog;
import gearwise.advisor.result.Outcome;
import gearwise.advisor.result.Verdict;
import gearwise.advisor.rules.RuleBook;
import gearwise.catalog.Catalog;
import gearwise.design.Entry;
import gearwise.design.Purpose;
import gearwise.design.read.DesignReader;
import gearwise.design.read.DesignSource;
import gearwise.design.read.InputLimits;
import gearwise.design.read.LoggedCycle;
import gearwise.report.Format;
import gearwise.report.Renderer;
import gearwise.report.Renderers;
import gearwise.report.ReportOptions;
import gearwise.text.Language;
import gearwise.units.UnitSystem;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The way into Gearwise. The command line and the web server both use it, and so give the same bytes. It is
 * thread-safe; keep one and share it.
 *
 * <pre>{@code
 * Summary summary = Gearwise.standard().review(DesignSource.of(Path.of("drives.csv")), Format.JSON, out);
 * }</pre>
 */
public final class Gearwise {
    /** How many candidates a selection keeps for each family, unless told otherwise. */
    public static final int DEFAULT_LIMIT = 5;

    /** Designs to a task: enough to outweigh handing it to a thread, and few where each design is a search. */
    private static final int QUICK_CHUNK = 128;

    private static final int SLOW_CHUNK = 4;

    private final Advisor advisor;
    private final DesignReader reader;

    private Gearwise(Advisor advisor, InputLimits limits) {
        this.advisor = advisor;
        this.reader = new DesignReader(advisor.vocabulary(), limits);
    }

    /** With the built-in rules and catalogue alone. */
    public static Gearwise standard() {
        return with(null, null);
    }

    /**
     * With an office's own rules and parts as well. Rules are code: take them only from a folder that you trust.
     *
     * @throws Refusal naming the file and line of each fault in either folder
     */
    public static Gearwise with(@Nullable Path houseRules, @Nullable Path ownCatalog) {
        Catalog catalog = ownCatalog == null ? Catalog.builtIn() : OwnCatalog.load(ownCatalog);
        RuleBook rules = houseRules == null ? RuleBook.builtIn() : RuleBook.withHouseRules(houseRules);
        return new Gearwise(new Advisor(catalog, rules), InputLimits.FILE);
    }

    /** The same rules and catalogue, with other limits on the size of the input. */
    public Gearwise limitedTo(InputLimits limits) {
        return new Gearwise(advisor, limits);
    }

    /** Writes a review in English and metric units. */
    public Summary review(DesignSource source, Format format, OutputStream out) throws IOException {
        return report(
                List.of(source),
                format,
                options(Purpose.REVIEW, Language.EN, UnitSystem.METRIC),
                DEFAULT_LIMIT,
                out,
                outcome -> {});
    }

    /** Writes a selection in English and metric units. */
    public Summary select(DesignSource source, Format format, OutputStream out) throws IOException {
        return report(
                List.of(source),
                format,
                options(Purpose.SELECT, Language.EN, UnitSystem.METRIC),
                DEFAULT_LIMIT,
                out,
                outcome -> {});
    }

    /** The plain options for {@link #report}, to be adjusted with their {@code with} methods. */
    public ReportOptions options(Purpose purpose, Language language, UnitSystem units) {
        return ReportOptions.of(
                advisor.texts(language, units),
                advisor.vocabulary(),
                purpose,
                advisor.catalog().digest(),
                advisor.rules().digest());
    }

    /**
     * Judges every design on all cores, and writes one report in input order. Input that cannot be read becomes an
     * invalid design in the report. The stream is flushed and left open.
     *
     * @param limit how many candidates a selection keeps for each family; 0 keeps all
     * @param watcher sees each outcome before it is written, on the calling thread; if it throws, the run ends
     */
    public Summary report(
            List<DesignSource> sources,
            Format format,
            ReportOptions options,
            int limit,
            OutputStream out,
            Consumer<Outcome> watcher)
            throws IOException {
        Renderer renderer = Renderers.open(format, options, out);
        // A brief review has no curves to draw.
        Depth depth = options.brief() && options.purpose() == Purpose.REVIEW && format.depth() == Depth.PICTURES
                ? Depth.FIXES
                : format.depth();
        Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
        try {
            judge(sources, options.purpose(), depth, limit, outcome -> {
                watcher.accept(outcome);
                counts.merge(outcome.verdict(), 1, Integer::sum);
                try {
                    renderer.add(outcome);
                } catch (IOException e) {
                    throw new WriteFailure(e);
                }
            });
        } catch (WriteFailure failure) {
            throw failure.cause;
        }
        Stream<Renderer.Input> logs = sources.stream()
                .flatMap(source -> Stream.ofNullable(source.cycle()))
                .map(log -> new Renderer.Input(log.name(), log.sha256()))
                .distinct();
        Stream<Renderer.Input> files = sources.stream()
                .map(source -> new Renderer.Input(source.name(), source.sha256().orElse("")));
        renderer.finish(Stream.concat(files, logs).toList());
        return new Summary(counts);
    }

    /** As {@link #report}, for a caller that wants the outcomes themselves and no report. */
    public void judge(List<DesignSource> sources, Purpose purpose, Depth depth, int limit, Consumer<Outcome> sink) {
        int chunk = purpose == Purpose.REVIEW && depth == Depth.VERDICT ? QUICK_CHUNK : SLOW_CHUNK;
        try (Batch<Entry, Outcome> batch =
                new Batch<>(chunk, entry -> advisor.judge(entry, purpose, depth, limit), sink)) {
            sources.forEach(source -> reader.read(source, purpose, batch));
            batch.finish();
        }
    }

    /**
     * Reads a measured log of time, torque and speed, for {@link DesignSource#withCycle}. A long one is condensed.
     *
     * @throws Refusal naming the place and the cause, if it cannot be read
     */
    public LoggedCycle readCycle(DesignSource log) {
        return reader.readCycle(log);
    }

    /**
     * Reads one maker's table by its {@code catalog.yaml}, as a folder under {@link #with} would.
     *
     * @return an instance whose catalogue has that table, and no other of the office's
     * @throws Refusal naming each field that does not fit the table
     */
    public static Gearwise withTable(Path mapping) {
        Catalog catalog = OwnCatalog.ofTable(mapping);
        return new Gearwise(new Advisor(catalog, RuleBook.builtIn()), InputLimits.FILE);
    }

    /** The families, parts and rules, with their wording in one language. */
    public Listings listings(Language language) {
        return new Listings(advisor, language);
    }

    /** For designs that are built in code, or read from a form. */
    public Advisor advisor() {
        return advisor;
    }

    public DesignReader reader() {
        return reader;
    }

    /** Carries a failed write through the reader, which would take an I/O exception for a fault of the input. */
    private static final class WriteFailure extends RuntimeException {
        private static final long serialVersionUID = 1L;
        private final IOException cause;

        WriteFailure(IOException cause) {
            super(cause);
            this.cause = cause;
        }
    }
}
