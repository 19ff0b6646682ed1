package gearwise.advisor.facts;

import gearwise.family.Subject;
import java.util.List;

/**
 * What became of a design's waivers.
 *
 * @param stale the rules that have nothing to waive
 * @param refused the rules whose finding stands for a missing rating, which no waiver covers
 */
public record WaiverUse(int stage, List<String> stale, List<String> refused) implements Subject {}
