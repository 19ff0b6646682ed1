package gearwise.catalog.makers;

import gearwise.text.Message;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What is to be said of the makers' tables: each row that is left out, and whatever else was not read as it stands. */
final class Remarks {
    final List<Message> leftOut = new ArrayList<>();
    final List<Message> notes = new ArrayList<>();
    private final Set<List<Object>> told = new HashSet<>();

    void leaveOut(Message place, Message cause) {
        leftOut.add(Message.of("row.leftOut", "place", place, "cause", cause));
    }

    /** Notes only the first of its kind in a column: a table does the same in every row. */
    void noteOnce(Object column, String wording, Message place, Message cause) {
        if (told.add(List.of(column, cause.key()))) {
            notes.add(Message.of(wording, "place", place, "cause", cause));
        }
    }
}
