package gearwise.cli;

import gearwise.Gearwise;
import gearwise.Summary;
import gearwise.advisor.result.Invalid;
import gearwise.advisor.result.Outcome;
import gearwise.advisor.result.Verdict;
import gearwise.design.Problem;
import gearwise.design.read.DesignSource;
import gearwise.design.read.LoggedCycle;
import gearwise.report.Coverage;
import gearwise.report.Format;
import gearwise.report.ReportOptions;
import gearwise.report.TitleBlock;
import gearwise.report.baseline.Baseline;
import gearwise.text.Texts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The {@code review} and {@code select} commands: the report, and what standard error says beside it. */
final class Judging {
    private static final int MOST_PROBLEMS_TOLD = 20;

    private final Arguments arguments;
    private final Destination destination;
    private final Streams streams;
    private final List<Problem> firstProblems = new ArrayList<>();
    private int problems;

    Judging(Arguments arguments, Destination destination) {
        this.arguments = arguments;
        this.destination = destination;
        this.streams = destination.streams();
    }

    /** Gives the exit status. */
    int run(Gearwise gearwise, ReportOptions plain, List<String> operands) {
        int limit = arguments.count(Option.LIMIT, Gearwise.DEFAULT_LIMIT);
        List<DesignSource> sources = sources(gearwise, operands);
        ReportOptions options = adjusted(plain);
        Summary summary;
        try (Progress progress = new Progress(streams.err(), options.texts(), System::nanoTime)) {
            if (streams.errIsWatched()) {
                progress.start();
            }
            summary = destination.write(out -> gearwise.report(
                    sources,
                    destination.format(),
                    options,
                    limit,
                    destination.isWatched() ? progress.sharedWith(out) : out,
                    outcome -> {
                        note(outcome);
                        progress.count();
                    }));
        }
        int status = summary.exitStatus(options.strict());
        if (!reportShowsProblems()) {
            tellProblems(options.texts());
        }
        if (destination.file() != null && (status != 0 || streams.errIsWatched())) {
            streams.tell(options.texts()
                    .of("cli.written", "file", destination.file(), "counts", counts(summary, options.texts())));
        }
        return status;
    }

    private List<DesignSource> sources(Gearwise gearwise, List<String> operands) {
        Path log = arguments.path(Option.CYCLE);
        List<DesignSource> sources = Inputs.of(operands, log, destination);
        if (log == null) {
            return sources;
        }
        destination.spare(log);
        LoggedCycle cycle = gearwise.readCycle(DesignSource.of(log));
        return sources.stream().map(source -> source.withCycle(cycle)).toList();
    }

    private ReportOptions adjusted(ReportOptions plain) {
        Path baseline = arguments.path(Option.BASELINE);
        if (baseline != null) {
            destination.spare(baseline);
        }
        return plain.withVerbose(arguments.has(Option.VERBOSE))
                .withCoverage(Coverage.of(arguments.has(Option.BRIEF), arguments.has(Option.LIMIT)))
                .withStrict(arguments.has(Option.STRICT))
                .withColour(destination.colour())
                .withBaseline(baseline == null ? null : Baseline.read(baseline))
                .withTitleBlock(new TitleBlock(
                        arguments.text(Option.PROJECT),
                        arguments.text(Option.AUTHOR),
                        arguments.text(Option.CHECKED_BY),
                        arguments.text(Option.SIGN_OFF),
                        arguments.text(Option.DATE)));
    }

    private void note(Outcome outcome) {
        if (outcome instanceof Invalid invalid) {
            problems += invalid.errors().size();
            invalid.errors().stream()
                    .limit(MOST_PROBLEMS_TOLD - firstProblems.size())
                    .forEach(firstProblems::add);
        }
    }

    /** Text on standard output shows them, unless it is redirected away from the person who sees standard error. */
    private boolean reportShowsProblems() {
        return destination.format() == Format.TEXT
                && destination.file() == null
                && (streams.outIsWatched() || !streams.errIsWatched());
    }

    private void tellProblems(Texts texts) {
        for (Problem problem : firstProblems) {
            String key = problem.path().isEmpty() ? problem.key() : problem.path();
            streams.tell(texts.of(
                    key.isEmpty() ? "cli.problem" : "cli.problem.key",
                    "where",
                    problem.where(),
                    "key",
                    key,
                    "message",
                    problem.message()));
        }
        if (problems > firstProblems.size()) {
            streams.tell(texts.of("cli.moreProblems", "count", problems - firstProblems.size()));
        }
    }

    private static List<String> counts(Summary summary, Texts texts) {
        return Arrays.stream(Verdict.values())
                .filter(verdict -> summary.count(verdict) > 0)
                .map(verdict -> verdict.label(texts) + ": " + summary.count(verdict))
                .toList();
    }
}
