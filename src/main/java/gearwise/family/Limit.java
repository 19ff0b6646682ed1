package gearwise.family;

import gearwise.units.Unit;

/** A threshold that a rule sets once. Other rules match it by name, and messages quote it as {@code {limit.NAME}}. */
public record Limit(String name, double value, Unit unit) {}
