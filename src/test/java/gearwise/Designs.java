package gearwise;

import gearwise.advisor.Advisor;
import gearwise.advisor.Depth;
import gearwise.advisor.result.Review;
import gearwise.design.Design;
import gearwise.design.Entry;
import gearwise.design.Purpose;
import gearwise.design.read.DesignReader;
import gearwise.design.read.DesignSource;
import gearwise.design.read.InputLimits;
import gearwise.text.Texts;

/** Builds designs for tests from YAML, through the real reader. */
public final class Designs {
    public static final Advisor ADVISOR = Advisor.standard();
    private static final DesignReader READER = new DesignReader(ADVISOR.vocabulary(), InputLimits.FILE);

    private Designs() {}

    public static Entry entry(Purpose purpose, String yaml) {
        return READER.readAll(DesignSource.ofText("design.yaml", yaml), purpose).get(0);
    }

    /** The design in a YAML text with {@code %s} placeholders. */
    public static Design read(Purpose purpose, String yaml, Object... values) {
        Entry entry = entry(purpose, yaml.formatted(values));
        if (entry instanceof Entry.Unreadable unreadable) {
            throw new AssertionError(unreadable.problems().stream()
                    .map(problem -> Texts.english().of(problem.message()))
                    .toList());
        }
        return ((Entry.Readable) entry).design();
    }

    public static Review review(String yaml, Object... values) {
        return ADVISOR.review(read(Purpose.REVIEW, yaml, values), Depth.VERDICT);
    }
}
