package gearwise.advisor.result;

import gearwise.design.Entry;
import gearwise.design.Problem;
import java.util.List;

/** A design that could not be read. */
public record Invalid(String name, List<Problem> errors, Entry.Extent extent) implements Outcome {

    @Override
    public Verdict verdict() {
        return Verdict.INVALID;
    }
}
