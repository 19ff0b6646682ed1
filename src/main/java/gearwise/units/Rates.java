package gearwise.units;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Units that people put together from any two words: {@code inches/second}, {@code °/hr}, {@code starts per hour}. */
final class Rates {
    private static final Pattern PER = Pattern.compile("(?i)([^/]+?) *+(?:/|\\b(?:per|pro|je)\\b) *+([^/]+)");
    private static final Pattern TURNS = Pattern.compile("(?i)r|u|revs?\\.?|revolutions?|turns?|umdr\\.?|umdrehungen");
    private static final Pattern STARTS =
            Pattern.compile("(?i)x|times|mal|starts?|cycles?|anl\\.?|anläufe|schaltungen");
    private static final Pattern SQUARED = Pattern.compile("(.+?)\\^?[2²]");
    private static final double MILE = 5280 * Imperial.FOOT;
    private static final double MINUTE = 60;
    private static final double HOUR = 3600;

    private Rates() {}

    static UnitSpellings.@Nullable Scale scale(String symbol, Unit unit) {
        Matcher rate = PER.matcher(symbol.equalsIgnoreCase("mph") ? "mi/h" : symbol);
        if (symbol.length() > UnitSpellings.LONGEST || !rate.matches()) {
            return null;
        }
        String above = rate.group(1);
        Matcher squared = SQUARED.matcher(rate.group(2));
        double seconds = size(rate.group(2), Unit.SECONDS);
        double size = switch (unit) {
            case M_PER_S -> metres(above) / seconds;
            case M_PER_S2 -> squared.matches() ? metres(above) / Math.pow(size(squared.group(1), Unit.SECONDS), 2) : 0;
            case RPM -> (TURNS.matcher(above).matches() ? 1 : size(above, Unit.DEGREE) / 360) * MINUTE / seconds;
            case PER_HOUR -> STARTS.matcher(above).matches() ? HOUR / seconds : 0;
            default -> 0;
        };
        return size > 0 ? new UnitSpellings.Scale(size, 0) : null;
    }

    private static double metres(String symbol) {
        return symbol.matches("(?i)mi|miles?") ? MILE : size(symbol, Unit.METRE);
    }

    /** Not a number for a symbol of another kind, which then spoils the whole rate. */
    private static double size(String symbol, Unit unit) {
        UnitSpellings.Scale scale = UnitSpellings.listed(symbol, unit);
        return scale == null ? Double.NaN : scale.size();
    }
}
