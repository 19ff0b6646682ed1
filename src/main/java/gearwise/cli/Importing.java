package gearwise.cli;

import gearwise.Gearwise;
import gearwise.catalog.makers.MakerTable;
import gearwise.catalog.makers.MakerTables;
import gearwise.catalog.makers.ProposedMapping;
import gearwise.design.read.UserFiles;
import gearwise.family.Part;
import gearwise.report.Format;
import gearwise.report.Terminal;
import gearwise.text.Message;
import gearwise.text.Refusal;
import gearwise.text.Texts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The {@code catalog import} command. What it prints is the mapping, with all else as comments. */
record Importing(Arguments arguments, Destination destination, Texts texts) {
    private static final int PARTS_SHOWN = 6;
    private static final int REMARKS_SHOWN = 20;
    private static final int REMARKS_RECALLED = 3;

    /** Says on standard error what a run does without. */
    static void remind(Gearwise gearwise, Texts texts, Streams streams) {
        List<Message> remarks = gearwise.advisor().catalog().makerTables().remarks();
        remarks.stream().limit(REMARKS_RECALLED).forEach(remark -> streams.tell("gearwise: " + texts.of(remark)));
        if (remarks.size() > REMARKS_RECALLED) {
            streams.tell("gearwise: " + texts.of("table.moreRemarks", "count", remarks.size() - REMARKS_RECALLED));
        }
    }

    /** A mapping that is there already is kept, and shown again: that is how an edit is checked. */
    int run(Path table) {
        destination.spare(table);
        ProposedMapping proposed = new ProposedMapping(table, arguments.text(Option.MAKER));
        Path folder = arguments.path(Option.CATALOG);
        Path output = destination.file();
        boolean copied = output == null && folder != null && !absolute(table).startsWith(absolute(folder));
        Path kept = folder != null && copied
                ? folder.resolve(folderName(proposed.maker())).resolve(table.getFileName())
                : table;
        Path mapping = output != null ? output : kept.resolveSibling(MakerTables.MAPPING_FILE);
        boolean fresh;
        try {
            fresh = !Files.isRegularFile(mapping) || Files.size(mapping) == 0;
            if (!fresh && !absolute(ProposedMapping.tableOf(mapping)).equals(absolute(kept))) {
                throw new Refusal(Message.of("import.otherTable", "file", mapping));
            }
            if (copied) {
                copy(table, kept);
            }
        } catch (IOException e) {
            throw new Refusal(
                    Message.of("cli.output.failed", "file", mapping, "cause", String.valueOf(e.getMessage())));
        }
        Streams streams = destination.streams();
        if (fresh) {
            Path from = absolute(mapping).resolveSibling("");
            String file = from.relativize(absolute(kept)).toString().replace('\\', '/');
            new Destination(streams, mapping, Format.TEXT).print(proposed.text(file, texts));
        }
        streams.tell(texts.of(fresh ? "import.wrote" : "import.kept", "file", mapping));
        String understood = understood(Gearwise.withTable(mapping));
        new Destination(streams, null, Format.TEXT)
                .print(Terminal.cleanLines(UserFiles.text(mapping).stripTrailing()) + "\n\n" + commented(understood));
        Path own = mapping.getParent();
        streams.tell(
                texts.of("import.next", "folder", folder != null && output == null ? folder : own == null ? "." : own));
        return 0;
    }

    private String understood(Gearwise loaded) {
        MakerTables tables = loaded.advisor().catalog().makerTables();
        MakerTable table = tables.tables().get(0);
        List<Part> parts = loaded.advisor().families().stream()
                .filter(family -> family.maker().equals(MakerTables.MAKER))
                .flatMap(family -> family.parts().stream())
                .toList();
        int shown = Math.min(PARTS_SHOWN, parts.size());
        List<Part> spread = IntStream.range(0, shown)
                .mapToObj(i -> parts.get((int) ((long) i * (parts.size() - 1) / Math.max(1, shown - 1))))
                .toList();
        StringBuilder page = new StringBuilder(texts.of("import.parts", "count", parts.size(), "shown", shown));
        page.append("\n\n").append(new CatalogPages(texts).table(spread)).append('\n');
        if (!table.unusedHeads().isEmpty()) {
            page.append(Columns.paragraph("", texts.of("import.unused", "heads", table.unusedHeads())));
        }
        boolean ownFactors = !table.serviceFactors().bands().isEmpty();
        page.append(Columns.paragraph("", texts.of(ownFactors ? "import.factors.own" : "import.factors")));
        page.append(texts.of("import.leftOut", "count", tables.leftOut().size()))
                .append('\n');
        List<Message> remarks = tables.remarks();
        remarks.stream().limit(REMARKS_SHOWN).forEach(each -> page.append(Columns.paragraph("- ", texts.of(each))));
        if (remarks.size() > REMARKS_SHOWN) {
            page.append(texts.of("table.moreRemarks", "count", remarks.size() - REMARKS_SHOWN));
        }
        return page.toString();
    }

    /** A newer download of a table must not replace the one that results rest on without a word. */
    private static void copy(Path table, Path kept) throws IOException {
        if (!Files.exists(kept)) {
            Files.createDirectories(absolute(kept).resolveSibling(""));
            Files.copy(table, kept);
        } else if (Files.mismatch(table, kept) >= 0) {
            throw new Refusal(Message.of("import.differs", "file", kept));
        }
    }

    private static String commented(String text) {
        return text.lines()
                .map(line -> ("# " + Terminal.clean(line)).stripTrailing() + "\n")
                .collect(Collectors.joining());
    }

    private static String folderName(String maker) {
        String name =
                maker.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", "");
        return name.isEmpty() ? "maker" : name;
    }

    private static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }
}
