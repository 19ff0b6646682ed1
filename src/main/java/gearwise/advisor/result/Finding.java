package gearwise.advisor.result;

import gearwise.text.Message;
import gearwise.text.Texts;
import gearwise.units.Unit;
import org.jspecify.annotations.Nullable;

/**
 * What one rule found for one stage.
 *
 * @param stage from 1; a finding on the whole drive belongs to the last stage
 * @param wording the bundle keys' middle: the status as the rule gave it, and any variant, such as {@code fail.measured}
 * @param terms what the sentences may quote: the figures compared, the rule's own terms, and the stage's values
 * @param waiver the engineer's reason, where the status is {@code WAIVED}
 */
public record Finding(
        String rule,
        Status status,
        int stage,
        Measure measure,
        String source,
        String wording,
        Message.Terms terms,
        @Nullable String waiver) {
    public static final String PREFERRED = "note.preferred";
    public static final String DEMOTED = "note.demoted";

    /**
     * The figures that the rule compared; each is null where it has none.
     *
     * @param utilisation how much of the limit is used: 1 at the limit, and more beyond it
     */
    public record Measure(
            @Nullable Double actual,
            @Nullable Double limit,
            Unit unit,
            @Nullable Double utilisation) {
        public static final Measure NONE = new Measure(null, null, Unit.NONE, null);
    }

    /** 1 where a house rule prefers the part, −1 where it demotes it, else 0. */
    public int preference() {
        return wording.startsWith(PREFERRED) ? 1 : wording.startsWith(DEMOTED) ? -1 : 0;
    }

    public Finding waivedFor(String reason) {
        return new Finding(rule, Status.WAIVED, stage, measure, source, wording, terms, reason);
    }

    public String title(Texts texts) {
        return texts.of(rule + ".title");
    }

    public String message(Texts texts) {
        String key = firstKey(texts, rule + "." + wording, rule + "." + plainWording(), rule + ".message");
        return texts.of(new Message(key == null ? rule + ".title" : key, terms));
    }

    /** How to mend it; null for a finding that needs no mending. */
    public @Nullable String remedy(Texts texts) {
        if (!status.needsAttention()) {
            return null;
        }
        String key = firstKey(
                texts, rule + "." + wording + ".remedy", rule + "." + plainWording() + ".remedy", rule + ".remedy");
        return key == null ? null : texts.of(new Message(key, terms));
    }

    private String plainWording() {
        int dot = wording.indexOf('.');
        return dot < 0 ? wording : wording.substring(0, dot);
    }

    private static @Nullable String firstKey(Texts texts, String... keys) {
        for (String key : keys) {
            if (texts.has(key)) {
                return key;
            }
        }
        return null;
    }
}
