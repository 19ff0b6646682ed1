package gearwise.catalog;

import gearwise.units.Rounding;
import java.util.ArrayList;
import java.util.List;

/** Collects the checks of one family's data against its own physics. */
public final class Audit {
    private final List<Breach> breaches = new ArrayList<>();
    private int checks;

    public void near(String part, String relation, double found, double expected, double tolerance) {
        require(part, relation, Rounding.settle(Math.abs(found - expected)) <= tolerance + 1e-9, found, expected);
    }

    public void between(String part, String relation, double found, double least, double most) {
        near(part, relation, found, (least + most) / 2, (most - least) / 2);
    }

    public void require(String part, String relation, boolean holds, double found, double expected) {
        checks++;
        if (!holds) {
            breaches.add(new Breach(part, relation, Rounding.settle(found), Rounding.settle(expected)));
        }
    }

    public int checks() {
        return checks;
    }

    public List<Breach> breaches() {
        return List.copyOf(breaches);
    }
}
