package gearwise.benchmark;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Measures the product and prints the table of {@code docs/performance.md}. It asserts nothing. */
public final class Benchmarks {
    private Benchmarks() {}

    /** Takes the parts to run, of {@code process}, {@code warm} and {@code http}, as one comma-separated argument. */
    public static void main(String[] arguments) throws Exception {
        List<String> parts = List.of(arguments[0].split(","));
        System.out.printf(
                "%d cores, Java %s%n%n| Measure | Figure |%n|---|---|%n",
                Runtime.getRuntime().availableProcessors(), Runtime.version());
        if (parts.contains("process")) {
            WholeProcess.measure();
        }
        if (parts.contains("warm")) {
            warm();
        }
        if (parts.contains("http")) {
            HttpLoad.measure();
        }
    }

    static void row(String measure, String format, Object... figures) {
        System.out.println("| " + measure + " | " + String.format(Locale.ROOT, format, figures) + " |");
    }

    private static void warm() throws Exception {
        Map<String, Double> millis = new HashMap<>();
        OptionsBuilder options = new OptionsBuilder();
        for (RunResult result : new Runner(options.include(Warm.class.getName())
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .run()) {
            millis.put(
                    result.getPrimaryResult().getLabel(),
                    result.getPrimaryResult().getScore());
        }
        row("Warm review of a worm set", "%,.0f a second", 1000 / millis.get("reviewOfAWormSet"));
        row("Warm reviews of all six families in turn", "%,.0f a second", 1000 / millis.get("reviewOfEachFamily"));
        row("Warm selection over all families", "%.1f ms", millis.get("selectionOverAllFamilies"));
        row("Warm selection of a gearmotor with a rack", "%.0f ms", millis.get("selectionOfAGearmotorWithARack"));
        row("Warm selection of two worm sets", "%.0f ms", millis.get("selectionOfTwoWormSets"));
        row(
                "Warm selection from ten times as many worm sets",
                "%.1f × the time",
                millis.get("selectionFromTenfoldWormSets") / millis.get("selectionFromWormSets"));
    }
}
