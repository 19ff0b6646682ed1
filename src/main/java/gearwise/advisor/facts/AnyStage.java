package gearwise.advisor.facts;

import gearwise.family.Figure;
import gearwise.family.Subject;
import gearwise.text.Refusal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A stage of any family, for house rules that hold for them all. */
public record AnyStage(int stage, String part, String family, String maker, List<Figure> values) implements Subject {

    /**
     * Any of the stage's values by its name in the JSON result, or null where it is not known.
     *
     * @throws Refusal if no stage of any family has a value of that name
     */
    public @Nullable Double value(String name) {
        Double value = Figure.valueOf(name, values);
        if (value == null && !ValueNames.all().contains(name)) {
            throw new Refusal(ValueNames.unknown("house.noValue", name, ValueNames.all()));
        }
        return value;
    }

    /** The required torque over the permissible one: 1 at the limit. */
    public @Nullable Double utilisation() {
        return value("utilisation");
    }

    public @Nullable Double efficiency() {
        return value("efficiency");
    }

    public @Nullable Double serviceFactor() {
        return value("serviceFactor");
    }

    public @Nullable Double outputTorque() {
        return value("outputTorque");
    }

    public @Nullable Double outputSpeed() {
        return value("outputSpeed");
    }

    public @Nullable Double ratio() {
        return value("ratio");
    }
}
