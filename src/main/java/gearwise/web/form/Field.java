package gearwise.web.form;

import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One field, ready to show.
 *
 * @param path its name and its id
 * @param problem empty where it has none
 */
public record Field(String path, String label, String help, String text, Control control, String problem) {
    /** How a field is filled in. */
    public sealed interface Control {}

    /**
     * A line of words.
     *
     * @param fallback the default, shown while it is empty
     * @param suggestions the id of a list of suggestions
     */
    public record Line(String fallback, @Nullable String suggestions) implements Control {
        static final Line PLAIN = new Line("", null);
    }

    /**
     * A number, which is in the shown unit unless it brings its own.
     *
     * @param converted what a number with its own unit comes to; else empty
     * @param signed whether it can be negative, so that a keypad of digits will not do
     */
    public record Figure(String fallback, String unit, String converted, boolean signed) implements Control {}

    /** A list to choose from: each label by its value. */
    public record Menu(Map<String, String> labels) implements Control {}

    /** A field that is only not filled in yet is no error to shout about. */
    public String state() {
        return problem.isEmpty() ? "sound" : text.isBlank() ? "needed" : "wrong";
    }

    /** Whether it takes words, which need more room than a figure. */
    public boolean isWide() {
        return control instanceof Line || path.endsWith("." + Form.FAMILY);
    }

    /** What a number with its own unit comes to; empty for any other text. */
    public String converted() {
        return control instanceof Figure figure ? figure.converted() : "";
    }

    boolean wantsToBeSeen() {
        return !text.isBlank() || !problem.isEmpty();
    }

    static String flagText(boolean flag) {
        return flag ? "yes" : "no";
    }

    public static String capitalised(String words) {
        return words.isEmpty() ? words : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }
}
