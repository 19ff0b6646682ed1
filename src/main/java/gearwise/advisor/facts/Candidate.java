package gearwise.advisor.facts;

import gearwise.advisor.result.Status;
import gearwise.advisor.result.Verdict;

/**
 * A reviewed design that a selection might offer.
 *
 * @param speed the status of its speed check; {@code PASS} where it has none
 */
public record Candidate(Verdict verdict, Status speed) {}
