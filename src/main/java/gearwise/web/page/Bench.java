package gearwise.web.page;

import gearwise.advisor.result.Finding;
import gearwise.advisor.result.Outcome;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.Selection;
import gearwise.design.Purpose;
import gearwise.report.Format;
import gearwise.text.Texts;
import gearwise.web.form.Form;
import gearwise.web.form.Layout;
import java.util.List;

/**
 * The workbench: a form, and what came of it.
 *
 * @param limit how many candidates are shown for each family; 0 for all
 */
public record Bench(Form form, Layout layout, Outcome outcome, int limit) {
    /** The formats beside the PDF, those for people first. */
    public static final List<Format> OTHER_FORMATS =
            List.of(Format.HTML, Format.XLSX, Format.CSV, Format.MARKDOWN, Format.TEXT, Format.JSON, Format.JUNIT);

    private static final int USUAL_REJECTED = 25;

    /** How many rejected parts are listed for each family. */
    public int mostRejected() {
        return limit == 0 ? Integer.MAX_VALUE : USUAL_REJECTED;
    }

    /** The address of a candidate's or a fix's own review. */
    public String address(Review review) {
        return form.reviewing(review.design()).address();
    }

    /** What a comparison knows a candidate by: its stages, spelt alike in every language and system of units. */
    public String pick(Review review) {
        return Form.of(review.design(), Purpose.REVIEW, Texts.english(), form.vocabulary())
                .drive();
    }

    /** Whether the limit hides a candidate or a rejected part. */
    public boolean hasMore() {
        return limit > 0
                && outcome instanceof Selection selection
                && selection.groups().stream()
                        .anyMatch(group -> group.found() > group.candidates().size()
                                || group.rejected().size() > USUAL_REJECTED);
    }

    /** The result in a few words, for the bar that is always in view. */
    public String summary() {
        Texts texts = form.texts();
        if (outcome instanceof Review review) {
            return review.describe(texts);
        } else if (outcome instanceof Selection selection) {
            return texts.of(
                    "web.summary.candidates",
                    "count",
                    selection.groups().stream().mapToInt(Selection.Group::found).sum());
        }
        return texts.of(layout.isOnlyUnfinished() ? "web.unfinished" : "web.faulty");
    }

    /** The rules that gave a finding, each once. */
    public static List<String> rules(Review review) {
        return review.gravestFirst().stream().map(Finding::rule).distinct().toList();
    }
}
