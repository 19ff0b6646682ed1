package gearwise.report.chapters;

import gearwise.advisor.result.Finding;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.Selection;
import gearwise.advisor.result.Shortlist;
import gearwise.report.Phrases;
import gearwise.report.Picks;
import gearwise.text.Texts;
import java.util.List;

/** The answer of a selection, short enough for one screen: the drive to order, why, and the few alternatives. */
final class ShortlistSection {
    /** The reasons name every warning; only the gravest are spelt out. */
    private static final int MOST_WARNINGS = 2;

    private static final int MOST_CHANGES = 6;

    private final Page page;
    private final Texts texts;
    private final ReviewChapter reviews;

    ShortlistSection(Page page, Texts texts, ReviewChapter reviews) {
        this.page = page;
        this.texts = texts;
        this.reviews = reviews;
    }

    void write(Selection selection, Shortlist.Pick pick) {
        Review review = pick.review();
        page.heading(Picks.role(pick, texts) + ": " + review.describe(texts));
        String families = Phrases.families(review, texts) + ".";
        if (review.verdict().holds()) {
            page.paragraph(families + " " + Picks.reasons(pick, texts));
            page.list(Phrases.concerns(review).stream()
                    .limit(MOST_WARNINGS)
                    .map(finding -> warning(finding, review))
                    .toList());
            reviews.orderList(review);
        } else {
            page.paragraph(families);
            page.list(Picks.sentences(pick, texts).stream().limit(MOST_CHANGES).toList());
        }
        page.heading(
                texts.of(selection.shortlist().alternatives().isEmpty() ? "report.keyFigures" : "report.alternatives"));
        page.table(new CandidateTable(selection, texts).shortlist());
    }

    /** The duty's defaults as one sentence, for a page that has no room for their table. */
    void assumed(Review review) {
        List<String> assumed = review.assumptions().stream()
                .filter(assumption -> assumption.stage() == 0)
                .map(assumption -> assumption.label(texts) + ": " + assumption.show(texts))
                .distinct()
                .toList();
        if (!assumed.isEmpty()) {
            page.heading(texts.of("report.assumed"));
            page.paragraph(String.join("; ", assumed) + ".");
        }
    }

    private String warning(Finding finding, Review review) {
        return Phrases.cited(finding, review, texts) + " " + String.join(" ", Phrases.waysOut(finding, texts));
    }
}
