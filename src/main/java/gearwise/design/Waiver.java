package gearwise.design;

/** The engineer accepts one rule's finding, for a stated reason. */
public record Waiver(String rule, String reason) {}
