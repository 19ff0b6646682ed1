package gearwise.web.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 3, unit = TimeUnit.MINUTES)
class TurnsTest {
    @Test
    void aShortJobNeverWaitsForALongOne() {
        Turns turns = new Turns(1, 1, Duration.ofHours(1));
        try (Turns.Job slow = turns.start(() -> {});
                Turns.Job quick = turns.start(() -> {})) {
            slow.queue();

            assertThat(CompletableFuture.runAsync(quick::pace)).succeedsWithin(Duration.ofMinutes(2));
        }
    }

    @Test
    void oneLongJobTooManyIsTurnedAwayUntilAPlaceIsFree() {
        Turns turns = new Turns(1, 1, Duration.ZERO);
        try (Turns.Job first = turns.start(() -> {});
                Turns.Job second = turns.start(() -> {})) {
            first.pace();

            assertThatThrownBy(second::pace)
                    .isInstanceOfSatisfying(
                            HttpProblem.class,
                            problem -> assertThat(problem.status().value()).isEqualTo(503));
        }
        try (Turns.Job third = turns.start(() -> {})) {
            third.pace();
        }
    }

    @Test
    void aLongJobWaitsUntilTheOtherGivesWay() throws InterruptedException {
        Turns turns = new Turns(2, 1, Duration.ZERO);
        Queue<String> order = new ConcurrentLinkedQueue<>();
        try (Turns.Job first = turns.start(() -> {})) {
            first.queue();
            Thread other = new Thread(() -> {
                try (Turns.Job second = turns.start(() -> {})) {
                    second.queue();
                    order.add("second");
                }
            });
            other.start();
            while (other.getState() != Thread.State.WAITING && other.isAlive()) {
                Thread.sleep(5);
            }
            order.add("first");
            first.pace();
            order.add("first again");
        }

        assertThat(order).containsExactly("first", "second", "first again");
    }
}
