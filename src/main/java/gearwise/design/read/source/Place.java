package gearwise.design.read.source;

import gearwise.text.Message;

/** A place in a source. Its wording is built only when an error needs it. */
@FunctionalInterface
public interface Place {

    Message where();

    /** Where a key belongs that is not stated here: in a table, its empty cell. */
    default Place of(String key) {
        return this;
    }

    static Place file(String name) {
        return () -> Message.of("read.place.file", "file", name);
    }

    static Place line(String name, int line) {
        return () -> Message.of("read.place.line", "file", name, "line", line);
    }
}
