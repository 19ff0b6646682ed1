package gearwise.advisor.result;

import gearwise.text.Message;
import java.util.List;

/** The answer for one entry of a design file. */
public sealed interface Outcome permits Review, Selection, Invalid {

    String name();

    /** For a selection, its best candidate's verdict, or {@code FAIL} where it has none. */
    Verdict verdict();

    /** What the reader decided or passed over in the design's input. */
    default List<Message> inputReadings() {
        return List.of();
    }
}
