package gearwise.catalog;

import gearwise.text.Language;
import gearwise.text.Spelling;
import gearwise.text.Texts;

/**
 * A place where the catalogue data differs from the print, or keeps a print that looks wrong.
 *
 * @param relation the audit relation that a remark excuses; else empty
 */
public record Correction(
        String maker,
        String part,
        String field,
        Kind kind,
        String relation,
        String printed,
        String taken,
        String whyEnglish,
        String whyGerman) {

    /** Whether the figure was changed. */
    public enum Kind {
        CORRECTED,
        REMARK
    }

    static Correction of(String maker, Row row) {
        return new Correction(
                maker,
                row.text("part"),
                row.text("field"),
                row.choice("kind", Kind.class),
                row.textOrEmpty("relation"),
                row.textOrEmpty("printed"),
                row.textOrEmpty("taken"),
                row.text("why [en]"),
                row.textOrEmpty("why [de]"));
    }

    public String why(Language language) {
        return language == Language.DE && !whyGerman.isEmpty() ? whyGerman : whyEnglish;
    }

    public boolean excuses(Breach breach) {
        return kind == Kind.REMARK && part.equals(breach.part()) && relation.equals(breach.relation());
    }

    /** One line for a report. */
    public String describe(Texts texts) {
        return texts.of(
                "correction." + Spelling.of(kind),
                "part",
                part,
                "field",
                field,
                "printed",
                printed,
                "taken",
                taken,
                "why",
                why(texts.language()));
    }
}
