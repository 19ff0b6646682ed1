package gearwise.text;

import org.jspecify.annotations.Nullable;

/**
 * A sentence that is not yet in any language: a bundle key, and the terms for its {@code {name}} placeholders.
 *
 * <p>A term is a {@code Quantity}, a number, another message, a list of terms, or text that is shown as it is.
 */
public record Message(String key, Terms terms) {

    /** Looks up a placeholder's term. */
    @FunctionalInterface
    public interface Terms {
        @Nullable
        Object get(String name);
    }

    /** A message with alternating placeholder names and terms. */
    public static Message of(String key, Object... namesAndTerms) {
        return new Message(key, name -> {
            for (int i = 0; i < namesAndTerms.length; i += 2) {
                if (namesAndTerms[i].equals(name)) {
                    return namesAndTerms[i + 1];
                }
            }
            return null;
        });
    }
}
