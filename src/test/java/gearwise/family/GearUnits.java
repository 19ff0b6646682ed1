package gearwise.family;

import gearwise.advisor.Advisor;
import gearwise.advisor.Depth;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.Status;
import gearwise.catalog.Catalog;
import gearwise.catalog.Row;
import gearwise.design.Design;
import gearwise.design.Duty;
import gearwise.design.Settings;
import gearwise.design.Shocks;
import gearwise.design.Stage;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** Short ways to put a one-stage design to the advisor, for the tests of gearmotors and gearboxes. */
public final class GearUnits {
    private GearUnits() {}

    public static Settings torque(double torque) {
        return Settings.NONE.with(Duty.OUTPUT_TORQUE, torque);
    }

    public static Review review(Advisor advisor, Settings duty, Stage stage) {
        Design design = new Design("test", new Duty(duty, List.of()), List.of(stage), List.of(), Map.of());
        return advisor.review(design, Depth.VERDICT);
    }

    public static Status status(Review review, String rule) {
        return review.findings().stream()
                .filter(finding -> finding.rule().equals(rule))
                .findFirst()
                .orElseThrow()
                .status();
    }

    /** The catalogue with an office's rows, as comma-separated cells, added to one table. */
    public static Catalog catalogWith(String table, String... lines) {
        Map<String, Integer> columns = Catalog.columns(Catalog.lines(table).get(0));
        List<Row> rows = IntStream.range(0, lines.length)
                .mapToObj(i -> new Row("office.csv", i + 2, columns, List.of(lines[i].split(",", -1)), false))
                .toList();
        return new Catalog(Map.of(table, rows), "office");
    }

    /** Pairs of duties, the second of which is at least as harsh as the first in every respect. */
    public static Arbitrary<List<Settings>> mildAndHarshDuties() {
        return Combinators.combine(
                        sortedPair(Arbitraries.of(Shocks.class)),
                        sortedPair(Arbitraries.doubles().between(0, 200)),
                        sortedPair(Arbitraries.doubles().between(0.5, 24)),
                        sortedPair(Arbitraries.doubles().between(1, 1500)))
                .as((shocks, starts, hours, torques) -> IntStream.of(0, 1)
                        .mapToObj(i -> torque(torques.get(i))
                                .with(Duty.SHOCKS, shocks.get(i))
                                .with(Duty.STARTS_PER_HOUR, starts.get(i))
                                .with(Duty.HOURS_PER_DAY, hours.get(i)))
                        .toList());
    }

    private static <T extends Comparable<T>> Arbitrary<List<T>> sortedPair(Arbitrary<T> values) {
        return values.list().ofSize(2).map(pair -> pair.stream().sorted().toList());
    }
}
