package gearwise.design;

import gearwise.text.Message;
import java.util.List;

/** One design of a file, as far as it could be read. */
public sealed interface Entry {

    /**
     * A design that is ready to be judged.
     *
     * @param readings what the reader decided or passed over, for the result to say
     */
    @SuppressWarnings("JavaLangClash") // Always written as Entry.Readable.
    record Readable(Design design, List<Message> readings) implements Entry {
        public Readable {
            readings = List.copyOf(readings);
        }

        public Readable(Design design) {
            this(design, List.of());
        }
    }

    /** A design or a file that is not, with all its problems. */
    record Unreadable(String name, List<Problem> problems, Extent extent) implements Entry {}

    /** How much could not be read. */
    enum Extent {
        DESIGN,
        FILE,
        /** The file is past one of the limits on input. */
        PAST_LIMIT
    }
}
