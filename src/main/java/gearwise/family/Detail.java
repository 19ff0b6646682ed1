package gearwise.family;

import gearwise.text.Texts;

/**
 * A fact about a stage that is words, not a figure. Its label is {@code FAMILY.value.NAME} or {@code value.NAME}.
 *
 * @param value a term as a {@code Message} takes it
 */
public record Detail(String name, Object value) {

    public String label(String family, Texts texts) {
        return texts.scoped(family, "value." + name);
    }
}
