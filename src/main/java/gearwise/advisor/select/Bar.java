package gearwise.advisor.select;

import gearwise.advisor.result.Verdict;

/** What a drive must still be able to reach for a search to go on with it. */
@FunctionalInterface
interface Bar {
    Bar NONE = (verdict, warnings) -> true;
    Bar NO_FAILURE = (verdict, warnings) -> verdict != Verdict.FAIL;
    Bar HOLDS = (verdict, warnings) -> verdict.holds();

    /** Whether a drive matters that has at best this verdict, and at least so many warnings. */
    boolean clearedBy(Verdict verdict, int warnings);
}
