package gearwise.benchmark;

import gearwise.text.Resources;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/** 32 callers on kept-open loopback connections to a {@code ./gearwise serve} of its own. */
final class HttpLoad {
    private static final int CALLERS = 32;
    private static final int WARM_UP_SECONDS = 30;
    private static final int SECONDS = 10;

    private HttpLoad() {}

    static void measure() throws Exception {
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Process server = new ProcessBuilder("./gearwise", "serve", "--port", String.valueOf(port))
                .redirectErrorStream(true)
                .start();
        try {
            // The server names its address once it listens.
            server.inputReader()
                    .lines()
                    .filter(line -> line.contains(":" + port))
                    .findFirst()
                    .orElseThrow();
            String design = Resources.text("gearwise/examples/flap-actuator.yaml");
            String health = "GET /actuator/health HTTP/1.1\r\nHost: localhost\r\n\r\n";
            String review =
                    "POST /api/v1/review HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/yaml\r\nContent-Length: "
                            + design.getBytes(StandardCharsets.UTF_8).length + "\r\n\r\n" + design;
            rate(port, health, WARM_UP_SECONDS);
            rate(port, review, WARM_UP_SECONDS);
            double healthRate = rate(port, health, SECONDS);
            double reviewRate = rate(port, review, SECONDS);
            Benchmarks.row(
                    "HTTP review, 32 callers, no errors",
                    "%,.0f a second: %.2f of the health route's %,.0f",
                    reviewRate,
                    reviewRate / healthRate,
                    healthRate);
        } finally {
            server.destroy();
        }
    }

    /** Answers a second. Any answer but a 200 ends the benchmark. */
    private static double rate(int port, String request, int seconds) throws Exception {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
        byte[] bytes = request.getBytes(StandardCharsets.UTF_8);
        ExecutorService callers = Executors.newFixedThreadPool(CALLERS);
        try {
            long answers = 0;
            for (Future<Long> caller :
                    callers.invokeAll(Collections.<Callable<Long>>nCopies(CALLERS, () -> call(port, bytes, end)))) {
                answers += caller.get();
            }
            return (double) answers / seconds;
        } finally {
            callers.shutdown();
        }
    }

    private static long call(int port, byte[] request, long end) throws IOException {
        long answers = 0;
        while (System.nanoTime() < end) {
            try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
                socket.setSoTimeout(30_000);
                InputStream in = new BufferedInputStream(socket.getInputStream(), 1 << 16);
                for (boolean open = true; open && System.nanoTime() < end; answers++) {
                    socket.getOutputStream().write(request);
                    open = readAnswer(in);
                }
            }
        }
        return answers;
    }

    /** Returns whether the connection stays open. */
    private static boolean readAnswer(InputStream in) throws IOException {
        String status = line(in);
        if (!status.startsWith("http/1.1 200")) {
            throw new IOException(status);
        }
        int length = -1;
        boolean open = true;
        for (String header = line(in); !header.isEmpty(); header = line(in)) {
            length = header.startsWith("content-length:")
                    ? Integer.parseInt(header.substring(15).trim())
                    : length;
            open &= !header.equals("connection: close");
        }
        if (length >= 0) {
            in.skipNBytes(length);
            return open;
        }
        do {
            length = Integer.parseInt(line(in), 16);
            in.skipNBytes(length + 2L);
        } while (length > 0);
        return open;
    }

    private static String line(InputStream in) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next < 0) {
                throw new IOException("the server closed the connection");
            }
            line.append((char) next);
        }
        return line.toString().strip().toLowerCase(Locale.ROOT);
    }
}
