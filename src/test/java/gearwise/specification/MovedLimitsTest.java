package gearwise.specification;

import static org.assertj.core.api.Assertions.assertThat;

import gearwise.Designs;
import gearwise.family.Limit;
import gearwise.features.Bench;
import io.cucumber.core.cli.Main;
import io.cucumber.plugin.ConcurrentEventListener;
import io.cucumber.plugin.event.EventPublisher;
import io.cucumber.plugin.event.TestCaseFinished;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Moves each limit of the DRL by 1 % either way. One of that rule's own scenarios must then fail. */
public class MovedLimitsTest {

    /** Counts the scenarios of a run, and keeps Cucumber's own summary of the intended failures off the console. */
    public static final class Results implements ConcurrentEventListener {
        private static final List<Boolean> PASSED = new ArrayList<>();

        @Override
        public void setEventPublisher(EventPublisher events) {
            PASSED.clear();
            events.registerHandlerFor(
                    TestCaseFinished.class,
                    done -> PASSED.add(done.getResult().getStatus().isOk()));
        }
    }

    static Stream<Arguments> limits() {
        return Designs.ADVISOR.rules().all().stream()
                .flatMap(rule -> rule.limits().stream().map(limit -> Arguments.of(rule.id(), limit.name())));
    }

    @AfterAll
    static void restoreTheLimits() {
        Bench.use(limit -> limit);
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("limits")
    void aScenarioNoticesTheMove(String rule, String name) {
        List<String> arguments = new ArrayList<>(
                List.of("--glue", "gearwise.features", "--no-summary", "--plugin", Results.class.getName()));
        arguments.addAll(RuleBlocks.byId().get(rule));
        for (double share : new double[] {-0.01, 0.01}) {
            Bench.use(limit -> limit.name().equals(name) ? moved(limit, share) : limit);

            Main.run(arguments.toArray(String[]::new));

            assertThat(Results.PASSED)
                    .as("the scenarios of %s with %s moved by %s", rule, name, share)
                    .contains(false);
        }
    }

    private static Limit moved(Limit limit, double share) {
        double step = limit.value() == 0 ? share : share * Math.abs(limit.value());
        return new Limit(limit.name(), limit.value() + step, limit.unit());
    }
}
