package gearwise.benchmark;

import gearwise.Designs;
import gearwise.catalog.Catalog;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** An office's catalogue that holds each worm set nine more times, under other names. */
final class TenfoldCatalog {
    private TenfoldCatalog() {}

    static Path write() {
        Path folder = Path.of("target/benchmark/catalog");
        try {
            Path maker = Files.createDirectories(folder.resolve("framo-morat"));
            for (String table : List.of("sets", "efficiencies", "corrections")) {
                Files.write(maker.resolve(table + ".csv"), copies(Catalog.lines("framo-morat/" + table)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return folder;
    }

    private static List<String> copies(List<List<String>> table) {
        List<String> lines = new ArrayList<>(List.of(line(table.get(0), "")));
        for (int copy = 1; copy < 10; copy++) {
            for (List<String> cells : table) {
                if (Designs.ADVISOR.vocabulary().part(cells.get(0)).isPresent()) {
                    lines.add(line(cells, "-" + copy));
                }
            }
        }
        return lines;
    }

    private static String line(List<String> cells, String suffix) {
        List<String> renamed = new ArrayList<>(cells);
        renamed.set(0, cells.get(0) + suffix);
        return renamed.stream()
                .map(cell -> '"' + cell.replace("\"", "\"\"") + '"')
                .collect(Collectors.joining(","));
    }
}
