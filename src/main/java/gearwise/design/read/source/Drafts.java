package gearwise.design.read.source;

import gearwise.design.Entry;
import gearwise.text.Message;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;

/** The designs of a source, as nodes. Making one checks the whole source, so that a bad file gives no design at all. */
public interface Drafts {

    int count();

    void forEach(Consumer<Draft> sink) throws IOException;

    /** What was passed over because it holds no design. */
    default List<Message> notes() {
        return List.of();
    }

    /** What seems to hold designs, but could not be read. */
    default List<Entry> unread() {
        return List.of();
    }
}
