package gearwise.advisor.facts;

import gearwise.family.Subject;

/**
 * How a selection went for one family, or for one layout of a chain.
 *
 * @param family the family's id; for a chain, the ids joined by spaces
 * @param cutShort whether there were chains that the search had no time for
 */
public record Search(String family, int candidates, boolean cutShort) implements Subject {

    @Override
    public int stage() {
        return 1;
    }
}
