package gearwise.web.page;

import gearwise.advisor.result.Invalid;
import gearwise.advisor.result.Outcome;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.Selection;
import gearwise.advisor.result.Verdict;
import gearwise.design.Design;
import gearwise.report.Phrases;
import gearwise.text.Message;
import gearwise.web.form.Form;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What came of an uploaded file: a count of each verdict, and a line for each design. */
public final class FileResult {
    /** A longer list is read in a report. */
    static final int MOST_LISTED = 500;

    /** Proxies and browsers refuse a much longer address. */
    static final int LONGEST_ADDRESS = 32_000;

    private final Form form;
    private final String fileName;
    private final Map<Verdict, Integer> counts = new TreeMap<>(Comparator.reverseOrder());
    private final List<Line> troubled = new ArrayList<>();
    private final List<Line> sound = new ArrayList<>();
    private int total;

    /**
     * One design.
     *
     * @param best its review, or its best candidate's; null where it has none
     * @param address null for a design that the workbench cannot open
     */
    public record Line(
            int number,
            String name,
            Verdict verdict,
            @Nullable Review best,
            @Nullable Invalid invalid,
            @Nullable String address,
            List<Message> readings) {}

    /** @param fileName empty before a file is sent */
    FileResult(Form form, String fileName) {
        this.form = form;
        this.fileName = fileName;
    }

    void add(Outcome outcome) {
        total++;
        counts.merge(outcome.verdict(), 1, Integer::sum);
        List<Line> lines = outcome.verdict() == Verdict.PASS ? sound : troubled;
        if (lines.size() < MOST_LISTED) {
            lines.add(line(outcome));
        }
    }

    public Form form() {
        return form;
    }

    public String fileName() {
        return fileName;
    }

    public int total() {
        return total;
    }

    /** The worst verdict first. */
    public Map<Verdict, Integer> counts() {
        return counts;
    }

    public boolean hasReport() {
        return counts.keySet().stream().anyMatch(verdict -> verdict != Verdict.INVALID);
    }

    /** In the file's order. Where there are too many, those that pass are left out first. */
    public List<Line> lines() {
        return Stream.concat(troubled.stream(), sound.stream())
                .limit(MOST_LISTED)
                .sorted(Comparator.comparingInt(Line::number))
                .toList();
    }

    private Line line(Outcome outcome) {
        if (outcome instanceof Review review) {
            return new Line(
                    total,
                    review.name(),
                    review.verdict(),
                    review,
                    null,
                    address(review.design()),
                    review.inputReadings());
        } else if (outcome instanceof Selection selection) {
            Review best = Phrases.representative(selection);
            return new Line(
                    total,
                    selection.name(),
                    selection.verdict(),
                    best,
                    null,
                    address(selection.design()),
                    selection.inputReadings());
        }
        return new Line(total, outcome.name(), outcome.verdict(), null, (Invalid) outcome, null, List.of());
    }

    private @Nullable String address(Design design) {
        String address =
                Form.of(design, form.purpose(), form.texts(), form.vocabulary()).address();
        return address.length() > LONGEST_ADDRESS ? null : address;
    }
}
