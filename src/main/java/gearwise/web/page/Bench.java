package gearwise.web.page;

import gearwise.advisor.result.Finding;
import gearwise.advisor.result.Outcome;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.Selection;
import gearwise.advisor.result.Shortlist;
import gearwise.design.Purpose;
import gearwise.report.Format;
import gearwise.report.Picks;
import gearwise.text.Texts;
import gearwise.web.form.Edit;
import gearwise.web.form.Form;
import gearwise.web.form.Layout;
import gearwise.web.http.Query;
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

    /** The limit behind the button that shows more. */
    public static final int WIDE_LIMIT = 40;

    private static final int REJECTED_PER_CANDIDATE = 5;

    /** How many rejected parts are listed for each family. */
    public int mostRejected() {
        return limit == 0
                ? Integer.MAX_VALUE
                : (int) Math.min(Integer.MAX_VALUE, (long) limit * REJECTED_PER_CANDIDATE);
    }

    public boolean isWide() {
        return limit == 0 || limit >= WIDE_LIMIT;
    }

    /** The address of a candidate's or a fix's own review. */
    public String address(Review review) {
        return form.reviewing(review.design()).address() + "#" + Edit.RESULT;
    }

    /** The address of a drive's order list, as a workbook. */
    public String orderAddress(Review review) {
        return "/design/order?" + Query.encode(form.reviewing(review.design()).parameters());
    }

    /** What a comparison knows a candidate by: its stages, spelt alike in every language and system of units. */
    public String pick(Review review) {
        return Form.of(review.design(), Purpose.REVIEW, Texts.english(), form.vocabulary())
                .drive();
    }

    /** Whether the limit may hide a candidate or a rejected part. */
    public boolean hasMore() {
        return outcome instanceof Selection selection
                && selection.groups().stream()
                        .anyMatch(group -> group.candidates().size() == limit
                                || group.candidates().stream().anyMatch(selection.shortlist()::isCopy)
                                || group.rejected().size() > mostRejected());
    }

    /** The result in a few words, for the bar that is always in view. */
    public String summary() {
        Texts texts = form.texts();
        if (outcome instanceof Review review) {
            return review.describe(texts);
        } else if (outcome instanceof Selection selection) {
            Shortlist.Pick pick = selection.shortlist().recommended();
            return pick != null
                    ? Picks.role(pick, texts) + ": " + pick.review().parts()
                    : texts.of(
                            "web.summary.candidates",
                            "count",
                            selection.groups().stream()
                                    .mapToInt(Selection.Group::found)
                                    .sum());
        }
        return texts.of(layout.isOnlyUnfinished() ? "web.unfinished" : "web.faulty");
    }

    /** The rules that gave a finding, each once. */
    public static List<String> rules(Review review) {
        return review.gravestFirst().stream().map(Finding::rule).distinct().toList();
    }
}
