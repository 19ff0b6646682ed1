package gearwise.units;

import java.util.List;

/** A text is not a quantity of the kind asked for. */
public final class BadQuantity extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** What is wrong, and what {@link #detail()} then holds. */
    public enum Fault {
        NOT_A_NUMBER,
        NOT_FINITE,
        /** The detail is the reading with a decimal mark, and the one with thousands. */
        AMBIGUOUS,
        /** In {@code 7001/min} the last digit could belong to the unit. */
        RUN_TOGETHER,
        /** The detail is the unit as typed. */
        UNKNOWN_UNIT,
        /** The detail is the unit as typed. */
        WRONG_KIND,
        /** A ton is metric, short or long. The detail is the unit as typed. */
        WHICH_TON
    }

    private final Fault fault;
    private final transient List<String> detail;

    BadQuantity(Fault fault, String... detail) {
        super(fault + " " + List.of(detail), null, false, false);
        this.fault = fault;
        this.detail = List.of(detail);
    }

    /** Why a symbol does not serve for a unit. */
    public static BadQuantity ofUnit(String symbol, Unit unit) {
        if ((unit == Unit.KG || unit == Unit.NEWTON) && symbol.matches("(?i)tons?\\.?([ -]?f(orce)?)?")) {
            return new BadQuantity(Fault.WHICH_TON, symbol);
        }
        return new BadQuantity(
                UnitSpellings.kindOf(symbol).isPresent() ? Fault.WRONG_KIND : Fault.UNKNOWN_UNIT, symbol);
    }

    public Fault fault() {
        return fault;
    }

    public List<String> detail() {
        return detail;
    }
}
