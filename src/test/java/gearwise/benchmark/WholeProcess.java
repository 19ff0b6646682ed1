package gearwise.benchmark;

import gearwise.Designs;
import gearwise.advisor.rules.RuleFolder;
import gearwise.cli.Main;
import gearwise.design.Duty;
import gearwise.family.Family;
import gearwise.family.Part;
import gearwise.text.Resources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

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

    /** A review that first compiles the rules that it needs, as a program without prebuilt rules must. */
    public static final class CompilingFirst {
        public static void main(String[] arguments) {
            for (String folder : List.of("common", "worm-set")) {
                Map<String, String> sources = Resources.list("rules/" + folder).stream()
                        .filter(file -> file.endsWith(".drl"))
                        .collect(Collectors.toMap(file -> file, file -> Resources.text("gearwise/" + file)));
                RuleFolder.compile(folder, sources, (name, bytes) -> {});
            }
            Main.main(new String[] {"review", REVIEWED});
        }
    }

    private WholeProcess() {}

    static void measure() throws IOException, InterruptedException {
        Path folder = Files.createDirectories(Path.of("target/benchmark"));
        Map<String, List<String>> commands = new LinkedHashMap<>();
        commands.put("empty", List.of(JAVA, "-cp", "target/test-classes", Empty.class.getName()));
        commands.put("review", List.of("./gearwise", "review", REVIEWED));
        commands.put("select", List.of("./gearwise", "select", "examples/conveyor-duty.yaml"));
        commands.put(
                "compiling",
                List.of(
                        JAVA,
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        "target/gearwise.jar:target/test-classes",
                        CompilingFirst.class.getName()));
        commands.put("sets", List.of("./gearwise", "select", "examples/valve-duty.yaml"));
        commands.put(
                "tenfold",
                List.of(
                        "./gearwise",
                        "select",
                        "examples/valve-duty.yaml",
                        "--catalog",
                        TenfoldCatalog.write().toString()));
        commands.put("small", batch(folder, 10_000));
        commands.put("large", batch(folder, 100_000));
        run(commands.get("review"));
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
        double compiling = median.applyAsDouble("compiling");
        double select = median.applyAsDouble("select");
        double large = median.applyAsDouble("large");
        Benchmarks.row("One review", "%.2f s: %.1f × an empty Java program's %.3f s", review, review / empty, empty);
        Benchmarks.row("The same, compiling its rules first", "%.1f s: %.1f × as long", compiling, compiling / review);
        Benchmarks.row("One selection over all families", "%.2f s: %.2f × the review", select, select / review);
        Benchmarks.row(
                "One selection from ten times as many worm sets",
                "%.1f × the time",
                median.applyAsDouble("tenfold") / median.applyAsDouble("sets"));
        Benchmarks.row(
                "100,000 rows, CSV to CSV",
                "%.1f s: %.1f × the review, %.1f × 10,000 rows",
                large,
                large / review,
                large / median.applyAsDouble("small"));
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
        long start = System.nanoTime();
        int status = builder.start().waitFor();
        if (status > 1) {
            throw new IllegalStateException(command + " ended with status " + status);
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
