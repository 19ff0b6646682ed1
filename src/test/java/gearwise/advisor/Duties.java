package gearwise.advisor;

import gearwise.Designs;
import gearwise.design.Design;
import gearwise.design.Duty;
import gearwise.design.Key;
import gearwise.design.SelfLocking;
import gearwise.design.Settings;
import gearwise.design.Shocks;
import gearwise.design.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;

/** Random duties and parts for the property tests. */
public final class Duties {
    private Duties() {}

    /** A torque and a speed, with any mix of conditions and requirements. */
    public static Arbitrary<Settings> rotary() {
        Arbitrary<Settings> load = Combinators.combine(logarithmic(0.5, 400), logarithmic(14, 280))
                .as((torque, speed) ->
                        Settings.NONE.with(Duty.OUTPUT_TORQUE, torque).with(Duty.OUTPUT_SPEED, speed));
        load = sometimes(load, Duty.SHOCKS, Arbitraries.of(Shocks.class), 0.5);
        load = sometimes(load, Duty.STARTS_PER_HOUR, logarithmic(1, 400), 0.5);
        load = sometimes(load, Duty.DUTY_CYCLE, logarithmic(5, 100), 0.6);
        load = sometimes(load, Duty.HOURS_PER_DAY, logarithmic(1, 24), 0.3);
        load = sometimes(load, Duty.AMBIENT, logarithmic(5, 50), 0.2);
        load = sometimes(load, Duty.LIFE, logarithmic(200, 30_000), 0.15);
        load = sometimes(load, Duty.PEAK_TORQUE, logarithmic(1, 600), 0.2);
        load = sometimes(load, Duty.RADIAL_LOAD, logarithmic(50, 6000), 0.15);
        load = sometimes(load, Duty.MAX_BACKLASH, logarithmic(0.08, 0.3), 0.1);
        return sometimes(load, Duty.SELF_LOCKING, Arbitraries.of(SelfLocking.class), 0.2);
    }

    public static Arbitrary<Stage> parts(String... families) {
        List<Stage> stages = new ArrayList<>();
        for (String family : families) {
            stages.addAll(partsOf(family));
        }
        return Arbitraries.of(stages);
    }

    public static List<Stage> partsOf(String family) {
        return Designs.ADVISOR.families().stream()
                .filter(each -> each.id().equals(family))
                .flatMap(each -> each.parts().stream())
                .map(part -> Designs.ADVISOR.vocabulary().part(part.name()).orElseThrow())
                .toList();
    }

    public static Stage open(String family) {
        return new Stage(null, List.of(family), Settings.NONE, Map.of());
    }

    public static Design design(Settings duty, Stage... stages) {
        return new Design("Random", new Duty(duty, List.of()), List.of(stages), List.of(), Map.of());
    }

    public static Arbitrary<Double> logarithmic(double least, double most) {
        return Arbitraries.integers()
                .between(0, 1000)
                .withDistribution(RandomDistribution.uniform())
                .map(step -> Math.round(100 * least * Math.pow(most / least, step / 1000.0)) / 100.0);
    }

    private static <T> Arbitrary<Settings> sometimes(
            Arbitrary<Settings> base, Key<T> key, Arbitrary<T> values, double share) {
        return Combinators.combine(base, values.optional(share))
                .as((settings, value) ->
                        value.map(stated -> settings.with(key, stated)).orElse(settings));
    }
}
