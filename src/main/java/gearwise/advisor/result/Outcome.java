package gearwise.advisor.result;

/** The answer for one entry of a design file. */
public sealed interface Outcome permits Review, Selection, Invalid {

    String name();

    /** For a selection, its best candidate's verdict, or {@code FAIL} where it has none. */
    Verdict verdict();
}
