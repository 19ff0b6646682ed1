package gearwise.design.read;

import java.util.regex.Pattern;

/** A power of ten in a column's head, as in {@code Torque x10} or {@code Nm/100}. It may mean either direction, so none is applied. */
public final class HeadScale {
    private static final Pattern SCALE = Pattern.compile("(?i)(?:(?<!\\p{L})x|[×*·/])\\h*+(?:0[.,]0*+1|1(?:[,.]?0++)++)"
            + "(?!\\d|\\h*+(?:rpm|1/min|min|u/min|r/min|h))|(?<![\\d.,])(?:10(?:\\^|[⁻²³])|0[.,]0*+1(?!\\d))");

    private HeadScale() {}

    public static boolean isIn(String head) {
        return SCALE.matcher(head).find();
    }
}
