package gearwise.report;

/** A label with its value, both ready to read. */
public record Pair(String label, String value) {}
