package gearwise.fuzz;

import gearwise.design.read.DesignSource;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Jazzer target: any workbook gives entries or a refusal. Nearly every change to a zipped file only breaks its
 * checksum, so the input is the workbook unpacked: one part a line, as its name, a space and its XML.
 */
public final class WorkbookFuzzer {
    private WorkbookFuzzer() {}

    public static void fuzzerInitialize() {
        DesignFileFuzzer.fuzzerInitialize();
    }

    public static void fuzzerTestOneInput(byte[] input) {
        zipped(zip(input));
    }

    static void zipped(byte[] workbook) {
        DesignFileFuzzer.asDesigns(DesignSource.of("a.xlsx", workbook));
        DesignFileFuzzer.asLog(DesignSource.of("log.xlsx", workbook));
    }

    static byte[] zip(byte[] parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Set<String> names = new HashSet<>();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (String line : new String(parts, StandardCharsets.ISO_8859_1).split("\n", -1)) {
                String[] halves = line.split(" ", 2);
                if (halves.length == 2 && names.add(halves[0])) {
                    ZipEntry entry = new ZipEntry(halves[0]);
                    entry.setTime(0);
                    zip.putNextEntry(entry);
                    zip.write(halves[1].getBytes(StandardCharsets.ISO_8859_1));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
