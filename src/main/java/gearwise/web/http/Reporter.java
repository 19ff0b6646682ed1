package gearwise.web.http;

import gearwise.Gearwise;
import gearwise.advisor.Depth;
import gearwise.advisor.result.Invalid;
import gearwise.advisor.result.Outcome;
import gearwise.design.Entry;
import gearwise.design.Problem;
import gearwise.design.Purpose;
import gearwise.design.read.DesignSource;
import gearwise.report.Coverage;
import gearwise.report.Format;
import gearwise.report.ReportOptions;
import gearwise.report.TitleBlock;
import gearwise.text.Language;
import gearwise.text.Refusal;
import gearwise.units.UnitSystem;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** Answers a design file with its report, through the entry point that the command line uses. */
@Component
public final class Reporter {
    /** The title block's options, named as on the command line. */
    public static final List<String> TITLE_BLOCK = List.of("project", "author", "checked-by", "sign-off", "date");

    public static final String VERBOSE = "verbose";
    public static final String BRIEF = "brief";
    public static final String STRICT = "strict";

    private static final int MOST_LONG_JOBS = 48;
    private static final int AT_ONCE = Math.max(2, Runtime.getRuntime().availableProcessors() / 2);
    private static final Duration SLICE = Duration.ofMillis(250);
    private static final int MOST_ERRORS = 100;

    private final Gearwise gearwise;
    private final Hangups hangups;
    private final Turns turns = new Turns(MOST_LONG_JOBS, AT_ONCE, SLICE);

    /** A search through chains cannot pause, so it must not hold one of the turns that reports wait for. */
    private final Turns searches = new Turns(MOST_LONG_JOBS, AT_ONCE, SLICE);

    /** Kept because their digests are read from the jar, which is too slow for every request. */
    private final Map<Audience, ReportOptions> plainOptions = new ConcurrentHashMap<>();

    private record Audience(Purpose purpose, Language language, UnitSystem units) {}

    Reporter(Gearwise gearwise, Hangups hangups) {
        this.gearwise = gearwise;
        this.hangups = hangups;
    }

    /**
     * Sends the report that the options ask for.
     *
     * @param title what the file is called when saved
     * @throws HttpProblem where no design of the file can be read, or it is past a limit
     */
    public void send(Upload upload, Purpose purpose, Query query, String title, HttpServletResponse response)
            throws IOException {
        Format format = query.choice(Query.FORMAT, Format.JSON);
        int limit = query.count(Query.LIMIT, Gearwise.DEFAULT_LIMIT);
        ReportOptions options =
                options(purpose, query).withBaseline(purpose == Purpose.REVIEW ? upload.baseline() : null);
        Download download = title.isEmpty() && format == Format.JSON
                ? Download.inline(format.mediaType())
                : Download.named(title, format);
        try (Turns.Job job = start(upload.source(), purpose)) {
            Watcher watcher = new Watcher(job, format == Format.PDF);
            HeldResponse out = new HeldResponse(download, response, () -> watcher.anyReadable);
            try {
                gearwise.report(List.of(upload.source()), format, options, limit, out, watcher);
            } catch (Refusal pastTheFormatsLimit) {
                throw new HttpProblem(HttpStatus.CONTENT_TOO_LARGE, pastTheFormatsLimit);
            }
            if (!watcher.anyReadable && out.isHeld()) {
                throw HttpProblem.unreadable(watcher.errors, Entry.Extent.DESIGN);
            }
            out.finish();
        }
    }

    /** Hands on each outcome of a file, taking turns as a report does. */
    public void judge(DesignSource source, Purpose purpose, Consumer<Outcome> sink) {
        try (Turns.Job job = start(source, purpose)) {
            gearwise.judge(List.of(source), purpose, Depth.VERDICT, 1, outcome -> {
                job.pace();
                sink.accept(outcome);
            });
        }
    }

    /** Judges the one design of a form. */
    public Outcome judge(Entry entry, Purpose purpose, Depth depth, int limit) {
        try (Turns.Job job = searches.start(hangups.watch()::close)) {
            if (purpose == Purpose.SELECT && searchesChains(entry)) {
                job.queue();
            }
            return gearwise.advisor().judge(entry, purpose, depth, limit);
        }
    }

    /** Reading a file twice costs little beside a selection, and shows whether it must wait for a turn. */
    private Turns.Job start(DesignSource source, Purpose purpose) {
        AtomicBoolean chains = new AtomicBoolean();
        if (purpose == Purpose.SELECT) {
            gearwise.reader().read(source, purpose, entry -> chains.compareAndSet(false, searchesChains(entry)));
        }
        Turns.Job job = (chains.get() ? searches : turns).start(hangups.watch()::close);
        if (chains.get()) {
            try {
                job.queue();
            } catch (RuntimeException turnedAway) {
                job.close();
                throw turnedAway;
            }
        }
        return job;
    }

    private static boolean searchesChains(Entry entry) {
        return entry instanceof Entry.Readable readable
                && readable.design().drive().stream()
                                .filter(stage -> stage.part() == null)
                                .count()
                        > 1;
    }

    private ReportOptions options(Purpose purpose, Query query) {
        Audience audience = new Audience(
                purpose, query.choice(Query.LANG, Language.EN), query.choice(Query.UNITS, UnitSystem.METRIC));
        return plainOptions
                .computeIfAbsent(audience, each -> gearwise.options(each.purpose(), each.language(), each.units()))
                .withVerbose(query.flag(VERBOSE))
                .withCoverage(Coverage.of(query.flag(BRIEF), query.text(Query.LIMIT) != null))
                .withStrict(query.flag(STRICT))
                .withTitleBlock(new TitleBlock(
                        query.text("project"),
                        query.text("author"),
                        query.text("checked-by"),
                        query.text("sign-off"),
                        query.text("date")));
    }

    /** Sees each outcome before it is written. */
    private static final class Watcher implements Consumer<Outcome> {
        private final Turns.Job job;
        private final boolean slowToWrite;
        private final List<Problem> errors = new ArrayList<>();
        private boolean started;
        private boolean anyReadable;

        Watcher(Turns.Job job, boolean slowToWrite) {
            this.job = job;
            this.slowToWrite = slowToWrite;
        }

        @Override
        public void accept(Outcome outcome) {
            if (!(outcome instanceof Invalid invalid)) {
                anyReadable = true;
            } else if (invalid.extent() == Entry.Extent.DESIGN) {
                invalid.errors().stream().limit(MOST_ERRORS - errors.size()).forEach(errors::add);
            } else {
                throw HttpProblem.unreadable(invalid.errors(), invalid.extent());
            }
            if (started) {
                job.pace();
            } else if (slowToWrite) {
                job.queue();
            }
            started = true;
        }
    }
}
