package gearwise.report.chapters;

import gearwise.advisor.result.Invalid;
import gearwise.advisor.result.Outcome;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.Selection;
import gearwise.advisor.result.Verdict;
import gearwise.report.Phrases;
import gearwise.report.ReportOptions;
import gearwise.report.baseline.Change;
import gearwise.text.Texts;
import org.jspecify.annotations.Nullable;

/** Says what a written report holds for each outcome; the page says how it looks. */
public final class Chapters {
    private final Page page;
    private final Texts texts;
    private final boolean brief;
    private final ReviewChapter reviews;
    private final SelectionChapter selections;

    public Chapters(Page page, ReportOptions options) {
        this.page = page;
        this.texts = options.texts();
        this.reviews = new ReviewChapter(page, texts, options.verbose());
        this.selections = new SelectionChapter(page, options, reviews);
        this.brief = options.brief();
    }

    /** As much of the outcome as the options ask for. */
    public void write(Outcome outcome, @Nullable Change change) {
        if (!brief) {
            writeInFull(outcome, change);
        } else if (outcome.verdict() != Verdict.PASS) {
            writeBriefly(outcome, change);
            if (outcome instanceof Review review) {
                reviews.fixes(review);
            }
        }
    }

    private void writeInFull(Outcome outcome, @Nullable Change change) {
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
    public void writeBriefly(Outcome outcome, @Nullable Change change) {
        Review review = Phrases.nearest(outcome);
        if (outcome instanceof Invalid) {
            writeInFull(outcome, change);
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
