package gearwise.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import gearwise.Gearwise;
import gearwise.design.Entry;
import gearwise.design.Purpose;
import gearwise.design.read.DesignSource;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Feeds each Jazzer target its seed files and a fixed run of their mutations. */
class SeededFuzzTest {
    private static final Path SEEDS = Path.of("src/test/resources/fuzz");
    private static final byte[] TELLING = "\"',;.:-/[]{}&*#<\t\r\n 019e".getBytes(StandardCharsets.US_ASCII);

    @Test
    void quantities() throws IOException {
        run("QuantityFuzzer", 5000, QuantityFuzzer::fuzzerTestOneInput);
    }

    @Test
    void partNames() throws IOException {
        run("PartNameFuzzer", 3000, PartNameFuzzer::fuzzerTestOneInput);
    }

    @Test
    void designFiles() throws IOException {
        run("DesignFileFuzzer", 400, DesignFileFuzzer::fuzzerTestOneInput);
    }

    @Test
    void workbooks() throws IOException {
        List<byte[]> zipped =
                seeds("WorkbookFuzzer").stream().map(WorkbookFuzzer::zip).toList();
        // A seed that is itself refused would take no mutation past the first check.
        assertThat(Gearwise.standard().reader().readAll(DesignSource.of("a.xlsx", zipped.get(0)), Purpose.REVIEW))
                .first()
                .isInstanceOf(Entry.Readable.class);

        run("WorkbookFuzzer", 1500, WorkbookFuzzer::fuzzerTestOneInput);
        run(zipped, 500, WorkbookFuzzer::zipped);
    }

    private static List<byte[]> seeds(String folder) throws IOException {
        List<byte[]> seeds = new ArrayList<>();
        try (Stream<Path> files = Files.list(SEEDS.resolve(folder))) {
            for (Path file : files.sorted().toList()) {
                seeds.add(Files.readAllBytes(file));
            }
        }
        return seeds;
    }

    private static void run(String folder, int runs, Consumer<byte[]> target) throws IOException {
        run(seeds(folder), runs, target);
    }

    private static void run(List<byte[]> seeds, int runs, Consumer<byte[]> target) {
        Random random = new Random(8);
        for (int run = 0; run < runs; run++) {
            byte[] seed = seeds.get(run % seeds.size());
            byte[] input = run < seeds.size() ? seed : mutated(seed, random);
            assertThatCode(() -> target.accept(input))
                    .as(() -> HexFormat.of().formatHex(input))
                    .doesNotThrowAnyException();
        }
    }

    /** Replaces a few short stretches by nothing, by one byte, or by another stretch. */
    private static byte[] mutated(byte[] seed, Random random) {
        byte[] bytes = seed;
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int from = random.nextInt(bytes.length + 1);
            int to = Math.min(bytes.length, from + random.nextInt(3));
            int copied = random.nextInt(seed.length);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            out.write(bytes, 0, from);
            switch (random.nextInt(4)) {
                case 0 -> out.write(random.nextInt(256));
                case 1 -> out.write(TELLING[random.nextInt(TELLING.length)]);
                case 2 -> out.write(seed, copied, Math.min(12, seed.length - copied));
                default -> {}
            }
            out.write(bytes, to, bytes.length - to);
            bytes = out.toByteArray();
        }
        return bytes;
    }
}
