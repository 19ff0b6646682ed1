package gearwise.benchmark;

import gearwise.cli.Main;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What a maker's table adds to a whole selection, in CPU time, which a busy machine disturbs least. */
final class LargeTables {
    private static final int ROUNDS = 5;
    private static final int[] ROWS = {0, 10_000, 100_000};
    private static final double[] RATIOS = {
        5, 7.5, 10, 15, 20, 25, 30, 40, 50, 60, 80, 100, 150, 200, 300, 400, 600, 900, 1200, 1800
    };

    /** The command line, which ends by printing its CPU time in ms to standard error. */
    public static final class Timed {
        public static void main(String[] arguments) {
            Runtime.getRuntime()
                    .addShutdownHook(new Thread(() -> System.err.println(ProcessHandle.current()
                            .info()
                            .totalCpuDuration()
                            .orElseThrow()
                            .toMillis())));
            Main.main(arguments);
        }
    }

    private LargeTables() {}

    static void measure() throws IOException, InterruptedException {
        List<List<Double>> times = new ArrayList<>();
        List<List<String>> commands = new ArrayList<>();
        for (int rows : ROWS) {
            times.add(new ArrayList<>());
            commands.add(command(rows));
        }
        for (int round = 0; round < ROUNDS; round++) {
            for (int i = 0; i < ROWS.length; i++) {
                times.get(i).add(run(commands.get(i)));
            }
        }
        List<Double> medians = times.stream()
                .map(each -> each.stream().sorted().toList().get(ROUNDS / 2))
                .toList();
        double small = medians.get(1) - medians.get(0);
        double large = medians.get(2) - medians.get(0);
        Benchmarks.row("A maker's table of 10,000 rows", "adds %.2f s of CPU to %.2f s", small, medians.get(0));
        Benchmarks.row("One of 100,000 rows", "adds %.1f s: %.1f × as much", large, large / small);
    }

    private static List<String> command(int rows) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Timed.class.getName(),
                "select",
                "examples/conveyor-duty.yaml"));
        if (rows > 0) {
            command.addAll(List.of("--catalog", write(rows).toString()));
        }
        return command;
    }

    /** Each row is a part of its own, and one in twenty has the duty's ratio. Sizes run from 10 to 5000 Nm. */
    private static Path write(int rows) throws IOException {
        Path folder = Files.createDirectories(Path.of("target/benchmark/table-" + rows));
        StringBuilder table = new StringBuilder("Invented\nsize,i,n2,Mn2 [lbf·in],efficiency,Fr2 [lbf],colour\n");
        int sizes = rows / RATIOS.length;
        for (int size = 0; size < sizes; size++) {
            double torque = 88.5 * Math.pow(500, (double) size / sizes);
            for (double ratio : RATIOS) {
                table.append(String.format(
                        Locale.ROOT,
                        "%d,%s,%.0f,%.0f,%.2f,%.0f,grey%n",
                        size,
                        ratio,
                        1400 / ratio,
                        torque,
                        0.95 / (1 + ratio / 200),
                        30 * Math.sqrt(torque)));
            }
        }
        Files.writeString(folder.resolve("table.csv"), table);
        Files.writeString(folder.resolve("catalog.yaml"), """
                maker: Madeup
                file: table.csv
                fields:
                  part: {pattern: "M{size}-{i}"}
                  ratio: i
                  outputSpeed: n2
                  ratedTorque: Mn2
                  efficiency: efficiency
                  permissibleRadialLoad: Fr2
                """);
        return folder;
    }

    private static double run(List<String> command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        String said = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        if (process.waitFor() != 0) {
            throw new IllegalStateException(said);
        }
        return Long.parseLong(said) / 1000.0;
    }
}
