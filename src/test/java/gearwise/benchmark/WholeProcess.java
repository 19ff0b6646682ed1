package gearwise.benchmark;

import gearwise.Designs;
import gearwise.design.Duty;
import gearwise.family.Family;
import gearwise.family.Part;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;

/** Times whole runs of {@code ./gearwise}. The commands take turns, so that drift on the machine meets them all alike. */
final class WholeProcess {
    private static final int ROUNDS = 7;
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final String REVIEWED = "examples/flap-actuator.yaml";

    /** A program that does nothing. */
    public static final class Empty {
        public static void main(String[] arguments) {}
    }

    private WholeProcess() {}

    static void measure() throws IOException, InterruptedException {
        Path folder = Files.createDirectories(Path.of("target/benchmark"));
        Map<String, List<String>> commands = new LinkedHashMap<>();
        commands.put("empty", List.of(JAVA, "-cp", "target/test-classes", Empty.class.getName()));
        commands.put("review", List.of("./gearwise", "review", REVIEWED));
        commands.put("select", List.of("./gearwise", "select", "examples/conveyor-duty.yaml"));
        commands.put("house", List.of("./gearwise", "review", REVIEWED, "--rules", "examples/house-rules"));
        commands.put("two", select(folder, "two", "duty: {outputTorque: 100 Nm, outputSpeed: 5 rpm}"));
        commands.put(
                "three",
                select(folder, "three", "duty: {outputTorque: 100 Nm, outputSpeed: 0.1 rpm}\ndrive: [{}, {}, {}]"));
        commands.put(
                "pdf",
                List.of(
                        "./gearwise",
                        "review",
                        "examples/drive-list.csv",
                        "--output",
                        folder.resolve("review.pdf").toString()));
        commands.put("sets", List.of("./gearwise", "select", "examples/valve-duty.yaml"));
        commands.put(
                "tenfold",
                List.of(
                        "./gearwise",
                        "select",
                        "examples/valve-duty.yaml",
                        "--catalog",
                        TenfoldCatalog.write().toString()));
        commands.put("table", selectFrom(LargeTables.write(10_000)));
        commands.put("longTable", selectFrom(LargeTables.write(100_000)));
        commands.put("small", batch(folder, 10_000));
        commands.put("large", batch(folder, 100_000));
        // Fills the cache of compiled rules.
        run(commands.get("house"));
        Map<String, List<Double>> times = new HashMap<>();
        for (int round = 0; round < ROUNDS; round++) {
            for (Map.Entry<String, List<String>> command : commands.entrySet()) {
                times.computeIfAbsent(command.getKey(), name -> new ArrayList<>())
                        .add(run(command.getValue()));
            }
        }
        ToDoubleFunction<String> median =
                name -> times.get(name).stream().sorted().toList().get(ROUNDS / 2);
        double review = median.applyAsDouble("review");
        double empty = median.applyAsDouble("empty");
        double large = median.applyAsDouble("large");
        Benchmarks.row("One review", "%.2f s: %.1f × an empty Java program's %.3f s", review, review / empty, empty);
        BiConsumer<String, String> beside = (name, measure) -> Benchmarks.row(
                measure, "%.2f s: %.2f × the review", median.applyAsDouble(name), median.applyAsDouble(name) / review);
        beside.accept("house", "A review with house rules, from the second run on");
        beside.accept("select", "A selection over all families");
        beside.accept("two", "A selection that needs two stages, unasked");
        beside.accept("three", "Three open stages");
        beside.accept("pdf", "A PDF of the 50-drive example");
        Benchmarks.row(
                "One selection from ten times as many worm sets",
                "%.1f × the time",
                median.applyAsDouble("tenfold") / median.applyAsDouble("sets"));
        double table = median.applyAsDouble("table") - median.applyAsDouble("select");
        double longTable = median.applyAsDouble("longTable") - median.applyAsDouble("select");
        Benchmarks.row("A maker's table of 10,000 rows", "adds %.2f s to the selection", table);
        Benchmarks.row("One of 100,000 rows", "adds %.1f s: %.1f × as much", longTable, longTable / table);
        Benchmarks.row(
                "100,000 rows, CSV to CSV",
                "%.1f s: %.1f × the review, %.1f × 10,000 rows",
                large,
                large / review,
                large / median.applyAsDouble("small"));
    }

    private static List<String> select(Path folder, String name, String design) throws IOException {
        return List.of(
                "./gearwise",
                "select",
                Files.writeString(folder.resolve(name + ".yaml"), design).toString());
    }

    private static List<String> selectFrom(Path catalog) {
        return List.of("./gearwise", "select", "examples/conveyor-duty.yaml", "--catalog", catalog.toString());
    }

    /** Worm sets and gearmotors by turns, under seeded random duties. */
    private static List<String> batch(Path folder, int rows) throws IOException {
        List<List<Part>> parts =
                Designs.ADVISOR.families().stream().limit(2).map(Family::parts).toList();
        Random random = new Random(1);
        StringBuilder list = new StringBuilder("name,part,outputTorque [Nm],shocks,startsPerHour,dutyCycle [%]\n");
        for (int row = 0; row < rows; row++) {
            List<Part> family = parts.get(row % 2);
            list.append("Drive %d,\"%s\",%d,%s,%d,%d\n"
                    .formatted(
                            row,
                            family.get(random.nextInt(family.size())).name(),
                            1 + random.nextInt(60),
                            Duty.SHOCKS.choices().get(random.nextInt(3)),
                            random.nextInt(200),
                            10 + random.nextInt(91)));
        }
        Path file = Files.writeString(folder.resolve(rows + ".csv"), list);
        return List.of(
                "./gearwise",
                "review",
                file.toString(),
                "--output",
                folder.resolve("result.csv").toString());
    }

    private static double run(List<String> command) throws IOException, InterruptedException {
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("GEARWISE_OPTS", "-Xmx256m");
        builder.environment()
                .put(
                        "XDG_CACHE_HOME",
                        Path.of("target/benchmark/cache").toAbsolutePath().toString());
        long start = System.nanoTime();
        int status = builder.start().waitFor();
        // The example list has a bad row on purpose.
        if (status > (command.contains("examples/drive-list.csv") ? 2 : 1)) {
            throw new IllegalStateException(command + " ended with status " + status);
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
