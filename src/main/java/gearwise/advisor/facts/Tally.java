package gearwise.advisor.facts;

import gearwise.advisor.result.Status;
import java.util.Set;

/** Which statuses a design's findings have. */
public record Tally(Set<Status> statuses) {}
