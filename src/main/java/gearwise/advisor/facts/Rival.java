package gearwise.advisor.facts;

import gearwise.advisor.result.Merit;
import gearwise.family.Subject;

/**
 * A drive that may be named for one merit, against the recommended one. Rivals are put to the rules best first.
 *
 * @param figure its size in mm, or its efficiency or utilisation in per cent
 * @param recommended the same figure of the recommended drive
 * @param sizeShare its size in per cent of the recommended drive's
 * @param utilisation in per cent
 */
public record Rival(
        Merit merit,
        double figure,
        double recommended,
        double sizeShare,
        double utilisation,
        boolean recommendedIsComplete)
        implements Subject {
    @Override
    public int stage() {
        return 1;
    }
}
