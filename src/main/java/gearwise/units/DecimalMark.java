package gearwise.units;

/** What is known about a source's decimal mark. It matters only for a number such as {@code 1,400}. */
public enum DecimalMark {
    /** The point is decimal, and the comma groups thousands. */
    POINT,
    /** The comma is decimal, and the point groups thousands. */
    COMMA,
    /** The point is customary, but nothing proves it: {@code 1.125} is read; {@code 1,400} and {@code 1.400 h} not. */
    LIKELY_POINT,
    /** The mirror image of {@link #LIKELY_POINT}. */
    LIKELY_COMMA,
    UNKNOWN;

    /** The mark that a quantity's own digits prove: {@code 0,37 kW} proves the comma, {@code 1,400} nothing. */
    public static DecimalMark shownBy(String quantity) {
        Numeral numeral = Numeral.at(quantity.strip());
        return numeral == null ? UNKNOWN : numeral.shown();
    }
}
