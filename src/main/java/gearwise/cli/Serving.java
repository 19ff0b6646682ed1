package gearwise.cli;

import gearwise.Gearwise;
import gearwise.text.Message;
import gearwise.text.Refusal;
import gearwise.text.Texts;
import gearwise.web.Server;
import java.util.Objects;

/** The {@code serve} command. No other class of the command line leads to Spring. */
final class Serving {
    private static final String LOOPBACK = "127.0.0.1";
    private static final int USUAL_PORT = 8080;
    private static final int HIGHEST_PORT = 65_535;

    private Serving() {}

    /** Serves until the process is told to end, and gives the exit status. */
    static int run(Gearwise gearwise, Arguments arguments, Destination destination, Texts texts) {
        int port = arguments.count(Option.PORT, USUAL_PORT);
        if (port > HIGHEST_PORT) {
            throw new Refusal(Message.of("web.serve.port", "port", port, "most", HIGHEST_PORT));
        }
        try (Server server =
                Server.start(gearwise, Objects.requireNonNullElse(arguments.text(Option.HOST), LOOPBACK), port)) {
            if (server.isExposed()) {
                destination.streams().tell(texts.of("web.serve.exposed"));
            }
            destination.print(texts.of("web.serve.started", "address", server.address()) + "\n");
            server.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return 0;
    }
}
