package gearwise.units;

/** A value with its unit. */
public record Quantity(double value, Unit unit) {}
