package gearwise.catalog;

import gearwise.text.Message;

/**
 * A catalogue row that breaks a relation which holds on every sound row.
 *
 * @param relation the relation's id; its wording is {@code relation.ID} in the bundles
 */
public record Breach(String part, String relation, double found, double expected) {
    /** The breach as a sentence. */
    public Message message() {
        return Message.of(
                "audit.breach",
                "part",
                part,
                "relation",
                Message.of("relation." + relation),
                "id",
                relation,
                "found",
                found,
                "expected",
                expected);
    }
}
