package gearwise.text;

/** A term of a message that words itself. */
@FunctionalInterface
public interface Phrase {
    String in(Texts texts);
}
