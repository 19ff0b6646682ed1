package gearwise.web.http;

import gearwise.text.Message;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import org.springframework.http.HttpStatus;

/**
 * Keeps long jobs from starving the rest. A short job never waits. Long ones take turns, a few at a time and a slice
 * each, and only so many are let in, which leaves the server threads for everything else.
 */
final class Turns {
    private final Semaphore places;
    private final Semaphore turns;
    private final long sliceNanos;

    Turns(int mostLongJobs, int atOnce, Duration slice) {
        this.places = new Semaphore(mostLongJobs);
        this.turns = new Semaphore(atOnce, true);
        this.sliceNanos = slice.toNanos();
    }

    /** @param atEnd runs when the job is closed */
    Job start(Runnable atEnd) {
        return new Job(atEnd);
    }

    /** One request's work, on the request's own thread. */
    final class Job implements AutoCloseable {
        private long sliceStart = System.nanoTime();
        private final Runnable atEnd;
        private boolean isLong;

        private Job(Runnable atEnd) {
            this.atEnd = atEnd;
        }

        /** Called between two pieces of work: gives way to the others once the slice is used up. */
        void pace() {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("the caller has gone");
            }
            if (System.nanoTime() - sliceStart >= sliceNanos) {
                queue();
            }
        }

        /** Waits for a turn. */
        void queue() {
            if (isLong) {
                turns.release();
            } else if (!places.tryAcquire()) {
                throw new HttpProblem(HttpStatus.SERVICE_UNAVAILABLE, Message.of("web.http.busy"));
            }
            isLong = true;
            turns.acquireUninterruptibly();
            sliceStart = System.nanoTime();
        }

        @Override
        public void close() {
            atEnd.run();
            if (isLong) {
                turns.release();
                places.release();
            }
        }
    }
}
