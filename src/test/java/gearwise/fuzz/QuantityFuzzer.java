package gearwise.fuzz;

import gearwise.units.BadQuantity;
import gearwise.units.DecimalMark;
import gearwise.units.QuantityParser;
import gearwise.units.Unit;
import java.nio.charset.StandardCharsets;

/**
 * Jazzer target: any text gives a finite number or a refusal, and no decimal mark changes a number that needs none. The
 * first byte picks the unit.
 */
public final class QuantityFuzzer {
    private QuantityFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        if (input.length == 0) {
            return;
        }
        Unit unit = Unit.values()[Math.floorMod(input[0], Unit.values().length)];
        String text = new String(input, 1, input.length - 1, StandardCharsets.UTF_8);
        Double certain = parse(text, unit, DecimalMark.UNKNOWN);
        for (DecimalMark mark : DecimalMark.values()) {
            Double value = parse(text, unit, mark);
            if ((value != null && !Double.isFinite(value)) || (certain != null && !certain.equals(value))) {
                throw new AssertionError(text + " as " + unit + " with " + mark + " gave " + value);
            }
        }
        DecimalMark.shownBy(text);
    }

    private static Double parse(String text, Unit unit, DecimalMark mark) {
        try {
            return QuantityParser.parse(text, unit, mark);
        } catch (BadQuantity refused) {
            return null;
        }
    }
}
