package gearwise.web.http;

import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.apache.catalina.Context;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.apache.coyote.ActionCode;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.tomcat.TomcatContextCustomizer;
import org.springframework.stereotype.Component;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;

/** Interrupts the work of a caller who has gone. A servlet learns of that only when it writes, and a search writes late. */
@Component
final class Hangups implements TomcatContextCustomizer, AutoCloseable {
    private static final String PROBE = Hangups.class.getName();
    private static final long POLL_MILLIS = 100;

    private final ScheduledThreadPoolExecutor timer = new ScheduledThreadPoolExecutor(1, task -> {
        Thread thread = new Thread(task, "gearwise-hangups");
        thread.setDaemon(true);
        return thread;
    });

    Hangups() {
        timer.setRemoveOnCancelPolicy(true);
    }

    @Override
    public void customize(Context context) {
        context.getPipeline().addValve(new ValveBase(true) {
            @Override
            public void invoke(Request request, Response response) throws IOException, ServletException {
                request.setAttribute(PROBE, (BooleanSupplier) () -> isClosed(request.getCoyoteRequest()));
                getNext().invoke(request, response);
            }
        });
    }

    /** Watches the current request until closed. Its body must have been read. */
    Watch watch() {
        Object probe =
                RequestContextHolder.currentRequestAttributes().getAttribute(PROBE, RequestAttributes.SCOPE_REQUEST);
        Watch watch = new Watch((BooleanSupplier) Objects.requireNonNull(probe));
        watch.begin();
        return watch;
    }

    @Override
    public void close() {
        timer.shutdownNow();
    }

    /** Tomcat reports a read that meets the connection's end as one byte available, which then is not there. */
    private static boolean isClosed(org.apache.coyote.Request request) {
        return available(request, true) == 1 && available(request, false) == 0;
    }

    private static int available(org.apache.coyote.Request request, boolean read) {
        request.action(ActionCode.AVAILABLE, read);
        return request.getAvailable();
    }

    /** Once closed it neither probes nor interrupts: the connection and the thread go on to other requests. */
    final class Watch {
        private final Thread worker = Thread.currentThread();
        private final BooleanSupplier gone;
        private @Nullable Future<?> polling;

        private Watch(BooleanSupplier gone) {
            this.gone = gone;
        }

        private synchronized void begin() {
            polling = timer.scheduleWithFixedDelay(this::poll, POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
        }

        private synchronized void poll() {
            if (polling != null && gone.getAsBoolean()) {
                worker.interrupt();
            }
        }

        synchronized void close() {
            if (polling != null) {
                polling.cancel(false);
                polling = null;
            }
            Thread.interrupted();
        }
    }
}
