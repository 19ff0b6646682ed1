package gearwise.design.read.binding;

import gearwise.design.Duty;
import gearwise.design.Key;
import gearwise.units.DecimalMark;
import gearwise.units.TypedQuantity;
import java.util.function.Supplier;

/** Decides whether the mark of {@code 1.440} or {@code 7,000} is decimal or groups thousands. */
final class DoubtfulMarks {
    private static final int ENDS_IN_ZERO = 10;
    private static final int ROUND_THOUSANDS = 50;

    private final Supplier<DecimalMark> neighbours;

    /** @param neighbours the mark that the design's other figures prove */
    DoubtfulMarks(Supplier<DecimalMark> neighbours) {
        this.neighbours = neighbours;
    }

    /** @param told whether the result must say which reading was taken */
    record Decision(boolean decimal, boolean told) {}

    /** @throws BadQuantity where nothing decides */
    Decision decide(TypedQuantity typed, DecimalMark known, Key<?> key) {
        boolean round = typed.isRound(ENDS_IN_ZERO);
        boolean decimalFits = Plausible.is(typed.asDecimal(), key, round);
        boolean groupedFits = Plausible.is(typed.asGrouped(), key, round);
        if (known == DecimalMark.POINT || known == DecimalMark.COMMA) {
            boolean decimal = typed.doubtfulMark() == known;
            boolean odd = decimalFits != groupedFits && decimal != decimalFits;
            return new Decision((odd && isCopiedFromAPlate(typed, key)) ? decimalFits : decimal, odd);
        }
        boolean customary = typed.isCustomary(known) && !(typed.isOftenThousands() && typed.isRound(ROUND_THOUSANDS));
        if (decimalFits != groupedFits) {
            return new Decision(decimalFits, groupedFits || !customary);
        }
        DecimalMark proven = known == DecimalMark.UNKNOWN ? known : neighbours.get();
        if (proven != DecimalMark.UNKNOWN && proven != typed.doubtfulMark()) {
            return new Decision(false, true);
        } else if (proven != DecimalMark.UNKNOWN && (customary || !typed.isRound(ROUND_THOUSANDS))) {
            return new Decision(true, round || !customary);
        } else if (customary && !(round && typed.isOftenThousands())) {
            return new Decision(true, true);
        } else if (typed.doubtfulMark() == DecimalMark.COMMA && typed.hasUsUnit() && proven == DecimalMark.UNKNOWN) {
            return new Decision(false, true);
        }
        throw typed.ambiguous();
    }

    /** A motor's speed and a life get copied with their own thousands, whatever mark the rest of the file has. */
    private static boolean isCopiedFromAPlate(TypedQuantity typed, Key<?> key) {
        boolean asOnAPlate =
                !typed.isBare() || (typed.doubtfulMark() == DecimalMark.POINT && typed.isRound(ENDS_IN_ZERO));
        return asOnAPlate && (key.equals(Duty.INPUT_SPEED) || key.equals(Duty.LIFE));
    }
}
