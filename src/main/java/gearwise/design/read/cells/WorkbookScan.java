package gearwise.design.read.cells;

import gearwise.design.read.InputLimits;
import gearwise.design.read.source.BadFile;
import gearwise.design.read.source.Content;
import gearwise.design.read.source.Place;
import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/**
 * Goes through a workbook's XML before the workbook reader does. It holds the parts to the limits, and notes what
 * the reader does not tell: merged cells, and formulas that were saved without a result.
 */
final class WorkbookScan {
    /** The reader keeps everything but the sheets' rows in memory. */
    private static final long MOST_KEPT = 24 * InputLimits.MEGABYTE;

    private static final long MOST_IN_ONE_PIECE = InputLimits.MEGABYTE;
    private static final int ROW_DEPTH = 3;
    private static final int MOST_PARTS = 2000;
    private static final int MOST_NOTED = 100_000;
    private static final int LONGEST_CELL = 32_767;
    private static final Pattern CELL = Pattern.compile("[A-Z]{1,3}\\d{1,7}");

    private final Place place;
    private final InputLimits limits;
    private final Map<String, String> partById = new HashMap<>();
    private final Map<String, Notes> notesByPart = new HashMap<>();
    private final Set<String> charts = new HashSet<>();
    private final Set<String> strictParts = new HashSet<>();
    private boolean awaitsCalculation;
    private long unpacked;
    private long kept;
    private long sincePiece;
    private int noted;
    private boolean styled;
    private int sharedTexts;
    private int lastSharedText = -1;

    /** What one sheet holds that the reader does not tell. */
    record Notes(List<CellRangeAddress> merged, Set<CellAddress> uncalculated) {
        static Notes empty() {
            return new Notes(new ArrayList<>(), new HashSet<>());
        }
    }

    WorkbookScan(Place place, Content content, InputLimits limits) throws IOException, XMLStreamException {
        this.place = place;
        this.limits = limits;
        checkDirectory(content);
        XMLInputFactory factory = parsers();
        try (ZipFile zip = open(content)) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream part = new BufferedInputStream(new Counted(zip.getInputStream(entry)))) {
                    sincePiece = 0;
                    new Part(entry.getName()).scan(part, factory);
                }
            }
        }
        // The reader would take a missing text for an empty cell.
        if (lastSharedText >= sharedTexts) {
            throw new XMLStreamException("a cell's text is missing");
        }
    }

    static XMLInputFactory parsers() {
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        return factory;
    }

    /** The parts that the reader takes only as a {@link PlainWorkbook}. */
    Set<String> strictParts() {
        return strictParts;
    }

    /** Whether the workbook asks to be calculated on opening, as those do that a script has written. */
    boolean awaitsCalculation() {
        return awaitsCalculation;
    }

    /** Whether the workbook has cell formats. */
    boolean styled() {
        return styled;
    }

    /** The name of the part that holds a sheet. */
    String part(String sheetId) {
        return partById.getOrDefault(sheetId, "");
    }

    /** Whether a sheet is a chart, and so has no cells. */
    boolean isChart(String sheetId) {
        return charts.contains(part(sheetId));
    }

    Notes notes(String sheetId) throws IOException {
        Notes notes = notesByPart.get(part(sheetId));
        if (notes == null) {
            throw new IOException("the sheet's part was not scanned");
        }
        return notes;
    }

    static ZipFile open(Content content) throws IOException {
        Path file = content.file();
        ZipFile.Builder builder = ZipFile.builder();
        return (file != null ? builder.setPath(file) : builder.setByteArray(content.first((int) content.size()))).get();
    }

    /** Opening an archive loads its whole directory, so the entries' signatures are counted first. */
    private void checkDirectory(Content content) throws IOException {
        int lastFour = 0;
        int parts = 0;
        byte[] block = new byte[1 << 16];
        try (InputStream stream = content.open()) {
            for (int read = stream.read(block); read >= 0; read = stream.read(block)) {
                for (int i = 0; i < read; i++) {
                    lastFour = lastFour << 8 | (block[i] & 0xFF);
                    if (lastFour == 0x504B0102 && ++parts > MOST_PARTS) {
                        throw BadFile.pastLimit(place, "parts", MOST_PARTS);
                    }
                }
            }
        }
    }

    /** Follows one part's XML. */
    private final class Part {
        private final String name;
        private final Notes notes = Notes.empty();
        private String root = "";
        private String element = "";
        private int depth;
        private int textLength;
        private long keptBeforeRows = kept;
        private @Nullable String valueless;
        private boolean formula;
        private boolean textResult;
        private boolean sharedText;

        Part(String name) {
            this.name = name;
        }

        void scan(InputStream bytes, XMLInputFactory factory) throws XMLStreamException {
            try {
                XMLStreamReader xml = factory.createXMLStreamReader(bytes);
                while (xml.hasNext()) {
                    switch (xml.next()) {
                        case XMLStreamConstants.START_ELEMENT -> start(xml);
                        case XMLStreamConstants.CHARACTERS -> text(xml);
                        case XMLStreamConstants.END_ELEMENT -> end(xml.getLocalName());
                        default -> {}
                    }
                    sincePiece = isSheet() && depth >= ROW_DEPTH ? sincePiece : 0;
                }
            } catch (XMLStreamException notXml) {
                // A picture may be anything, but a part that began as XML must go on so.
                if (!root.isEmpty()) {
                    throw notXml;
                }
            }
            notesByPart.put(partName(name), notes);
        }

        private boolean isSheet() {
            return root.equals("worksheet");
        }

        private void start(XMLStreamReader xml) throws XMLStreamException {
            element = xml.getLocalName();
            root = ++depth == 1 ? element : root;
            textLength = 0;
            // Drawings nest deeply, and the reader never opens them.
            check(depth <= InputLimits.NESTING || !(isSheet() || root.equals("sst")), "nesting", InputLimits.NESTING);
            switch (element) {
                case "sheetData" -> keptBeforeRows = kept;
                case "c" -> cell(xml.getAttributeValue(null, "r"), xml.getAttributeValue(null, "t"));
                case "f" -> formula = true;
                case "v" -> valueless = textResult ? null : valueless;
                case "sheet" -> strict(xml.getAttributeValue(PlainWorkbook.STRICT_LINKS, "id") != null);
                case "calcPr" ->
                    awaitsCalculation =
                            Set.of("1", "true").contains(String.valueOf(xml.getAttributeValue(null, "fullCalcOnLoad")));
                case "si" -> sharedTexts++;
                case "chartsheet" -> charts.add(partName(name));
                case "styleSheet" -> styled = true;
                case "mergeCell" -> merge(CellRangeAddress.valueOf(xml.getAttributeValue(null, "ref")));
                case "Relationship" -> link(xml.getAttributeValue(null, "Id"), xml.getAttributeValue(null, "Target"));
                default -> {}
            }
        }

        private void cell(@Nullable String address, @Nullable String type) throws XMLStreamException {
            if (isSheet() && address != null && !CELL.matcher(address).matches()) {
                throw new XMLStreamException("a cell's address is out of bounds");
            }
            // An empty text is a result; an empty number is none.
            textResult = "str".equals(type);
            valueless = isSheet() && !"inlineStr".equals(type) ? address : null;
            strict("d".equals(type));
            sharedText = isSheet() && "s".equals(type);
            formula = false;
        }

        private void strict(boolean found) {
            if (found) {
                strictParts.add(name);
            }
        }

        /** Merges along a row matter only for the units of the heads. */
        private void merge(CellRangeAddress range) {
            if (range.getLastRow() > range.getFirstRow() || range.getFirstRow() < InputLimits.TITLE_ROWS) {
                check(++noted <= MOST_NOTED, "notes", MOST_NOTED);
                notes.merged().add(range);
            }
        }

        private void link(String id, String target) {
            if (name.endsWith("workbook.xml.rels")) {
                partById.put(id, partName(target));
            }
        }

        private void text(XMLStreamReader xml) {
            textLength += xml.getTextLength();
            check(textLength <= LONGEST_CELL || !element.equals("v"), "field", InputLimits.FIELD);
            if (element.equals("v") && !xml.isWhiteSpace()) {
                valueless = null;
                lastSharedText =
                        sharedText ? Math.max(lastSharedText, Integer.parseInt(xml.getText())) : lastSharedText;
            }
        }

        private void end(String ended) {
            depth--;
            if (ended.equals("c") && formula && valueless != null) {
                notes.uncalculated().add(new CellAddress(valueless));
                check(++noted <= MOST_NOTED, "notes", MOST_NOTED);
            } else if (ended.equals("row") && isSheet()) {
                kept = keptBeforeRows;
            }
        }
    }

    /** A part's path from the workbook's folder, as links give it. */
    private static String partName(String path) {
        return path.toLowerCase(Locale.ROOT).replaceFirst("^/?xl/", "");
    }

    private void check(boolean within, String limit, long most) {
        if (!within) {
            throw BadFile.pastLimit(place, limit, most);
        }
    }

    /** Counts the bytes as they are unpacked, whatever size the archive declares. */
    private final class Counted extends FilterInputStream {
        Counted(InputStream packed) {
            super(packed);
        }

        @Override
        public int read() throws IOException {
            count(1);
            return super.read();
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int read = super.read(buffer, offset, length);
            count(Math.max(read, 0));
            return read;
        }

        private void count(int bytes) {
            unpacked += bytes;
            kept += bytes;
            sincePiece += bytes;
            check(unpacked <= limits.unpackedBytes(), "unpacked", limits.unpackedBytes() / InputLimits.MEGABYTE);
            check(kept <= MOST_KEPT, "strings", MOST_KEPT / InputLimits.MEGABYTE);
            check(sincePiece <= MOST_IN_ONE_PIECE, "row", MOST_IN_ONE_PIECE / InputLimits.MEGABYTE);
        }
    }
}
