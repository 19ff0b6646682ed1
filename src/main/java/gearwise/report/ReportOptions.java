package gearwise.report;

import gearwise.design.Purpose;
import gearwise.design.Vocabulary;
import gearwise.report.baseline.Baseline;
import gearwise.report.baseline.Comparison;
import gearwise.text.Texts;
import org.jspecify.annotations.Nullable;

/**
 * What a report needs beside the outcomes.
 *
 * @param vocabulary gives the drive keys, to show a design as it was stated
 * @param verbose whether to show each formula with its numbers, in the formats that leave them out otherwise
 * @param colour whether text may use a terminal's colours
 * @param strict whether a warning counts as a failure, in the formats that gate a build
 * @param baseline an earlier result to compare with
 */
public record ReportOptions(
        Texts texts,
        Vocabulary vocabulary,
        Purpose purpose,
        String catalogDigest,
        String rulesDigest,
        boolean verbose,
        boolean colour,
        boolean strict,
        TitleBlock titleBlock,
        @Nullable Baseline baseline,
        Coverage coverage) {

    public ReportOptions(
            Texts texts,
            Vocabulary vocabulary,
            Purpose purpose,
            String catalogDigest,
            String rulesDigest,
            boolean verbose,
            boolean colour,
            boolean strict,
            TitleBlock titleBlock,
            @Nullable Baseline baseline) {
        this(
                texts,
                vocabulary,
                purpose,
                catalogDigest,
                rulesDigest,
                verbose,
                colour,
                strict,
                titleBlock,
                baseline,
                Coverage.USUAL);
    }

    public static ReportOptions of(
            Texts texts, Vocabulary vocabulary, Purpose purpose, String catalogDigest, String rulesDigest) {
        return new ReportOptions(
                texts, vocabulary, purpose, catalogDigest, rulesDigest, false, false, false, TitleBlock.NONE, null);
    }

    public ReportOptions withVerbose(boolean wanted) {
        return new ReportOptions(
                texts,
                vocabulary,
                purpose,
                catalogDigest,
                rulesDigest,
                wanted,
                colour,
                strict,
                titleBlock,
                baseline,
                coverage);
    }

    public ReportOptions withColour(boolean wanted) {
        return new ReportOptions(
                texts,
                vocabulary,
                purpose,
                catalogDigest,
                rulesDigest,
                verbose,
                wanted,
                strict,
                titleBlock,
                baseline,
                coverage);
    }

    public ReportOptions withStrict(boolean wanted) {
        return new ReportOptions(
                texts,
                vocabulary,
                purpose,
                catalogDigest,
                rulesDigest,
                verbose,
                colour,
                wanted,
                titleBlock,
                baseline,
                coverage);
    }

    public ReportOptions withTitleBlock(TitleBlock block) {
        return new ReportOptions(
                texts,
                vocabulary,
                purpose,
                catalogDigest,
                rulesDigest,
                verbose,
                colour,
                strict,
                block,
                baseline,
                coverage);
    }

    public ReportOptions withBaseline(@Nullable Baseline earlier) {
        return new ReportOptions(
                texts,
                vocabulary,
                purpose,
                catalogDigest,
                rulesDigest,
                verbose,
                colour,
                strict,
                titleBlock,
                earlier,
                coverage);
    }

    public ReportOptions withCoverage(Coverage wanted) {
        return new ReportOptions(
                texts,
                vocabulary,
                purpose,
                catalogDigest,
                rulesDigest,
                verbose,
                colour,
                strict,
                titleBlock,
                baseline,
                wanted);
    }

    public boolean listsEveryCandidate() {
        return coverage == Coverage.EVERY_CANDIDATE;
    }

    public boolean brief() {
        return coverage == Coverage.BRIEF;
    }

    /** Starts one report's comparison with the baseline; null where there is no baseline. */
    public @Nullable Comparison comparison() {
        return baseline == null ? null : new Comparison(baseline, catalogDigest, rulesDigest);
    }
}
