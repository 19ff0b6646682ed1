package gearwise.family;

/** The immutable record that a family's calculation gives its rules. It holds figures, never decisions. */
public interface StageFact extends Subject {

    /** The part as results spell it. */
    String part();
}
