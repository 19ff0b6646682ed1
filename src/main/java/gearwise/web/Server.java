package gearwise.web;

import gearwise.Gearwise;
import gearwise.design.read.InputLimits;
import gearwise.text.Message;
import gearwise.text.Refusal;
import gearwise.web.http.Upload;
import java.net.BindException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.concurrent.CountDownLatch;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ApplicationEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.event.ContextClosedEvent;

/** The running workbench and API. */
public final class Server implements AutoCloseable {
    /** Held here because the logging system forgets the level of a logger that nobody holds. */
    private static final Logger TOMCAT_LOG = Logger.getLogger("org.apache");

    private final ConfigurableApplicationContext context;
    private final InetAddress host;
    private final CountDownLatch stopped = new CountDownLatch(1);

    private Server(ConfigurableApplicationContext context, InetAddress host) {
        this.context = context;
        this.host = host;
        context.addApplicationListener((ApplicationListener<ApplicationEvent>) event -> {
            if (event instanceof ContextClosedEvent) {
                stopped.countDown();
            }
        });
    }

    /**
     * Starts to answer requests.
     *
     * @param port 0 for any free one
     * @throws Refusal where the host is unknown or the port cannot be had
     */
    public static Server start(Gearwise gearwise, String host, int port) {
        InetAddress address = resolve(host);
        System.setProperty("org.springframework.boot.logging.LoggingSystem", "none");
        TOMCAT_LOG.setLevel(Level.SEVERE);
        SpringApplication application = new SpringApplication(Application.class);
        application.addInitializers(context ->
                context.getBeanFactory().registerSingleton("gearwise", gearwise.limitedTo(InputLimits.HTTP)));
        try {
            // As arguments, these outrank the environment, and no application.properties in the current folder is read.
            return new Server(
                    application.run(
                            "--spring.config.location=classpath:/gearwise/web/server.properties",
                            "--server.address=" + address.getHostAddress(),
                            "--server.port=" + port,
                            "--spring.servlet.multipart.max-file-size=" + InputLimits.HTTP.bytes(),
                            "--spring.servlet.multipart.max-request-size=" + Upload.MOST_FORM_BYTES),
                    address);
        } catch (RuntimeException failure) {
            for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
                if (cause instanceof BindException) {
                    throw new Refusal(Message.of(
                            "web.serve.cannotListen",
                            "host",
                            host,
                            "port",
                            port,
                            "cause",
                            String.valueOf(cause.getMessage())));
                }
            }
            throw failure;
        }
    }

    /** Where a browser on this machine finds the start page. */
    public URI address() {
        String literal = host instanceof Inet6Address ? "[" + host.getHostAddress() + "]" : host.getHostAddress();
        return URI.create("http://" + (host.isAnyLocalAddress() ? "localhost" : literal) + ":"
                + context.getEnvironment().getRequiredProperty("local.server.port") + "/");
    }

    /** Whether other machines can reach it. */
    public boolean isExposed() {
        return !host.isLoopbackAddress();
    }

    /** Returns when the server is closed, or the process is told to end. */
    public void await() throws InterruptedException {
        stopped.await();
    }

    @Override
    public void close() {
        context.close();
    }

    private static InetAddress resolve(String host) {
        try {
            return InetAddress.getByName(host);
        } catch (UnknownHostException e) {
            throw new Refusal(Message.of("web.serve.unknownHost", "host", host));
        }
    }
}
