package gearwise.report.json;

import gearwise.text.Spelling;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;

/** Writes the fields of JSON objects, one call a field. */
final class JsonFields {
    private final JsonGenerator json;

    JsonFields(JsonGenerator json) {
        this.json = json;
    }

    /** A text, a number, a flag, null, or a tree of those. */
    void put(String name, @Nullable Object value) {
        Json.tree(json.writeName(name), value);
    }

    /** As {@link #put}, but leaves the field out where there is nothing to say. */
    void putIfAny(String name, @Nullable Object value) {
        if (value != null && !"".equals(value)) {
            put(name, value);
        }
    }

    /** An enum's constant, as design files would spell it. */
    void choice(String name, @Nullable Enum<?> constant) {
        put(name, constant == null ? null : Spelling.of(constant));
    }

    /** An object whose fields {@code body} writes, or null where there is no item. */
    <T> void object(String name, @Nullable T item, Consumer<T> body) {
        json.writeName(name);
        if (item == null) {
            json.writeNull();
        } else {
            element(item, body);
        }
    }

    /** An array with an object for each item. */
    <T> void objects(String name, List<T> items, Consumer<T> body) {
        json.writeName(name).writeStartArray();
        items.forEach(item -> element(item, body));
        json.writeEndArray();
    }

    /** An object within the array that is being written. */
    <T> void element(T item, Consumer<T> body) {
        json.writeStartObject();
        body.accept(item);
        json.writeEndObject();
    }
}
