package gearwise.report;

import gearwise.advisor.result.Invalid;
import gearwise.advisor.result.Outcome;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.Selection;
import gearwise.report.baseline.Change;
import gearwise.text.Texts;
import org.jspecify.annotations.Nullable;

/** Says what a written report holds for each outcome; the page says how it looks. */
final class Chapters {
    private final Page page;
    private final Texts texts;
    private final ReviewChapter reviews;
    private final SelectionChapter selections;

    Chapters(Page page, ReportOptions options) {
        this.page = page;
        this.texts = options.texts();
        this.reviews = new ReviewChapter(page, texts, options.verbose());
        this.selections = new SelectionChapter(page, texts, options.verbose(), reviews);
    }

    void write(Outcome outcome, @Nullable Change change) {
        page.title(outcome.name(), outcome.verdict());
        if (outcome instanceof Review review) {
            reviews.opening(review);
            changes(change);
            reviews.body(review);
        } else if (outcome instanceof Selection selection) {
            selections.opening(selection);
            changes(change);
            page.section(
                    texts.of("report.readings"),
                    selection.inputReadings().stream().map(texts::of).toList());
            selections.body(selection);
        } else if (outcome instanceof Invalid invalid) {
            page.list(invalid.errors().stream()
                    .map(problem -> Phrases.error(problem, texts))
                    .toList());
            changes(change);
        }
    }

    /** Only what keeps an outcome from passing, and how to mend it. */
    void writeBriefly(Outcome outcome, @Nullable Change change) {
        Review review = Phrases.representative(outcome);
        if (outcome instanceof Invalid) {
            write(outcome, change);
            return;
        }
        page.title(outcome.name(), outcome.verdict());
        if (outcome instanceof Selection selection) {
            selections.opening(selection);
        }
        if (review != null) {
            page.paragraph(review.describe(texts));
            page.checks(reviews.checks(Phrases.concerns(review), review));
        }
        changes(change);
    }

    private void changes(@Nullable Change change) {
        if (change != null) {
            page.section(texts.of("report.sinceBaseline"), change.lines(texts));
        }
    }
}
