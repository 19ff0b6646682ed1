package gearwise.advisor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BatchTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 4, 5, 8, 9, 1001})
    void resultsKeepTheInputOrderHoweverLongEachTakes(int count) {
        List<Integer> results = new ArrayList<>();
        try (Batch<Integer, Integer> batch = new Batch<>(
                4,
                item -> {
                    LockSupport.parkNanos(item % 13 == 0 ? 500_000 : 0);
                    return -item;
                },
                results::add)) {
            IntStream.range(0, count).boxed().forEach(batch);
            batch.finish();
        }

        assertThat(results)
                .isEqualTo(IntStream.range(0, count).mapToObj(item -> -item).toList());
    }

    @Test
    void theInputNeverRunsFarAheadOfTheOutput() {
        List<Integer> results = new ArrayList<>();
        int room = 4 * (3 * Runtime.getRuntime().availableProcessors() + 1);
        try (Batch<Integer, Integer> batch = new Batch<>(4, item -> item, results::add)) {
            for (int read = 1; read <= 10_000; read++) {
                batch.accept(read);
                assertThat(read - results.size()).isLessThanOrEqualTo(room);
            }
        }
    }

    @Test
    void aSingleItemStaysOnTheCallingThread() {
        List<Thread> workers = new ArrayList<>();
        try (Batch<String, Thread> batch = new Batch<>(4, item -> Thread.currentThread(), workers::add)) {
            batch.accept("only");
            batch.finish();
        }

        assertThat(workers).containsExactly(Thread.currentThread());
    }

    @Test
    void aWorkersFaultReachesTheCallerAsItWasThrown() {
        RuntimeException fault = new IllegalStateException("broken");
        try (Batch<Integer, Integer> batch = new Batch<>(
                1,
                item -> {
                    if (item == 0) {
                        throw fault;
                    }
                    return item;
                },
                result -> {})) {
            assertThatThrownBy(() -> {
                        IntStream.range(0, 3).boxed().forEach(batch);
                        batch.finish();
                    })
                    .isSameAs(fault);
        }
    }
}
