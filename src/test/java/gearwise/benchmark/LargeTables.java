package gearwise.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Writes an invented maker's table of any length, as a catalogue folder. */
final class LargeTables {
    private static final double[] RATIOS = {
        5, 7.5, 10, 15, 20, 25, 30, 40, 50, 60, 80, 100, 150, 200, 300, 400, 600, 900, 1200, 1800
    };

    private LargeTables() {}

    /** Each row is a part of its own, and one in twenty has the duty's ratio. Sizes run from 10 to 5000 Nm. */
    static Path write(int rows) throws IOException {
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
}
