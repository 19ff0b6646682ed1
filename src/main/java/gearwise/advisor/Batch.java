package gearwise.advisor;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Maps a stream of items on all cores, and hands on the results in input order, on the calling thread. Only a few
 * chunks are in memory at once. Items that do not fill one chunk start no thread.
 */
public final class Batch<I, R> implements Consumer<I>, AutoCloseable {
    private static final int CHUNKS_AHEAD_PER_CORE = 3;

    private final int cores = Runtime.getRuntime().availableProcessors();
    private final int chunkSize;
    private final Function<I, R> work;
    private final Consumer<R> sink;
    private final Deque<CompletableFuture<List<R>>> running = new ArrayDeque<>();
    private List<I> chunk = new ArrayList<>();
    private @Nullable ExecutorService pool;

    public Batch(int chunkSize, Function<I, R> work, Consumer<R> sink) {
        this.chunkSize = chunkSize;
        this.work = work;
        this.sink = sink;
    }

    @Override
    public void accept(I item) {
        if (chunk.size() == chunkSize) {
            List<I> full = chunk;
            chunk = new ArrayList<>(chunkSize);
            running.add(CompletableFuture.supplyAsync(() -> map(full), pool()));
            while (!running.isEmpty()
                    && (running.size() > cores * CHUNKS_AHEAD_PER_CORE
                            || running.element().isDone())) {
                handOnOldest();
            }
        }
        chunk.add(item);
    }

    /** Hands on every result that is still due. */
    public void finish() {
        List<R> last = map(chunk);
        chunk = new ArrayList<>();
        while (!running.isEmpty()) {
            handOnOldest();
        }
        last.forEach(sink);
    }

    @Override
    public void close() {
        if (pool != null) {
            pool.shutdownNow();
        }
    }

    private List<R> map(List<I> items) {
        List<R> results = new ArrayList<>(items.size());
        for (I item : items) {
            results.add(work.apply(item));
        }
        return results;
    }

    /** An interrupt says that the caller has gone. */
    private void handOnOldest() {
        try {
            running.remove().get().forEach(sink);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the caller has gone");
        } catch (ExecutionException wrapped) {
            if (wrapped.getCause() instanceof Error error) {
                throw error;
            }
            throw wrapped.getCause() instanceof RuntimeException cause
                    ? cause
                    : new CompletionException(wrapped.getCause());
        }
    }

    private ExecutorService pool() {
        if (pool == null) {
            pool = Executors.newFixedThreadPool(cores, task -> {
                Thread thread = new Thread(task, "gearwise-batch");
                thread.setDaemon(true);
                return thread;
            });
        }
        return pool;
    }
}
