package gearwise.advisor.facts;

import gearwise.design.Prefer;

/** Asks the rules for the order of preference. */
public record Ranking(Prefer prefer) {}
