package gearwise.catalog;

/**
 * A catalogue row that breaks a relation which holds on every sound row.
 *
 * @param relation the relation's id; its wording is {@code relation.ID} in the bundles
 */
public record Breach(String part, String relation, double found, double expected) {}
