package gearwise.advisor.facts;

import gearwise.advisor.result.Merit;
import gearwise.family.Subject;

/**
 * The drive that is best at one merit, against the recommended one.
 *
 * @param figure its size in mm, or its efficiency or utilisation in per cent
 * @param recommended the same figure of the recommended drive
 */
public record Rival(Merit merit, double figure, double recommended, boolean recommendedIsComplete) implements Subject {
    @Override
    public int stage() {
        return 1;
    }
}
