package gearwise.cli;

import gearwise.advisor.rules.RuleBook;
import gearwise.text.Language;
import gearwise.text.Message;
import gearwise.text.Refusal;
import gearwise.text.Texts;
import gearwise.units.UnitSystem;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The {@code gearwise} command. */
public final class Main {
    /** The input could not be read, or the result could not be written. */
    static final int TROUBLE = 2;

    /** What a shell reports for any program whose reader has gone. */
    static final int CLOSED_PIPE = 141;

    private static final int MOST_REASONS = 100;

    private Main() {}

    public static void main(String[] args) {
        prepare(List.of(args));
        System.exit(run(Streams.system(), args));
    }

    /** Sets what holds for the whole process, before any library is loaded. */
    static void prepare(List<String> args) {
        // Libraries fold case and print numbers by the default locale.
        Locale.setDefault(Locale.ROOT);
        System.setProperty("java.awt.headless", "true");
        // Every option is read as text, so picocli need not look up its converters by reflection.
        System.setProperty("picocli.converters.excludes", ".*");
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
        System.setProperty("slf4j.internal.verbosity", "ERROR");
        if (args.contains("review") || args.contains("select")) {
            // Starting the rule engine takes as long as reading the arguments and the files.
            RuleBook.loadMeanwhile(List.of(RuleBook.COMMON));
        }
    }

    /** Runs one command, and gives its exit status. Whatever goes wrong ends as a few lines on standard error. */
    static int run(Streams streams, String... args) {
        Language language = Arguments.languageOf(args);
        List<Message> reasons;
        try {
            return new Invocation(Arguments.parse(args), streams).run();
        } catch (Destination.ClosedPipe gone) {
            return CLOSED_PIPE;
        } catch (Refusal refusal) {
            reasons = refusal.reasons();
        } catch (OutOfMemoryError full) {
            reasons = List.of(Message.of("cli.outOfMemory"));
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError fault) {
            String place = Arrays.stream(fault.getStackTrace())
                    .filter(frame -> frame.getClassName().startsWith("gearwise."))
                    .findFirst()
                    .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
                    .orElse("");
            reasons = List.of(Message.of("cli.fault", "cause", fault + place));
        }
        Texts texts = Texts.plain(language, UnitSystem.METRIC);
        reasons.stream().limit(MOST_REASONS).forEach(reason -> streams.tell("gearwise: " + texts.of(reason)));
        if (reasons.size() > MOST_REASONS) {
            streams.tell("gearwise: " + texts.of("cli.moreReasons", "count", reasons.size() - MOST_REASONS));
        }
        return TROUBLE;
    }
}
