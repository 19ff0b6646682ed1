package gearwise.design.read.cells;

import gearwise.design.read.InputLimits;
import gearwise.design.read.source.BadFile;
import gearwise.design.read.source.Content;
import gearwise.design.read.source.Names;
import gearwise.design.read.source.Place;
import gearwise.design.read.table.HeadRows;
import gearwise.text.Message;
import gearwise.units.DecimalMark;
import gearwise.units.UnitSpellings;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.jspecify.annotations.Nullable;

/** An XLSX file's sheets. */
public final class Workbook implements Closeable {
    private final String name;
    private final WorkbookScan scan;
    private final ReadableWorkbook book;
    private final @Nullable Content plain;

    public Workbook(String name, Content content, InputLimits limits) {
        this.name = name;
        try {
            scan = new WorkbookScan(Place.file(name), content, limits);
            plain = scan.strictParts().isEmpty() ? null : PlainWorkbook.of(content, scan.strictParts());
            book = open(plain != null ? plain : content);
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw damaged(Place.file(name), e);
        }
    }

    private ReadableWorkbook open(Content content) throws IOException {
        ReadingOptions options = new ReadingOptions(scan.styled(), true);
        Path file = content.file();
        try {
            return file != null
                    ? new ReadableWorkbook(file.toFile(), options)
                    : new ReadableWorkbook(content.open(), options);
        } catch (IOException | RuntimeException e) {
            content.close();
            throw e;
        }
    }

    public List<Sheet> sheets() {
        // Sheets that share a part would have it read many times over, past the limit on its size.
        if (book.getSheets().map(sheet -> scan.part(sheet.getId())).distinct().count()
                < book.getSheets().count()) {
            throw BadFile.at(Place.file(name), Message.of("read.workbook.damaged"));
        }
        return book.getSheets()
                .filter(sheet -> !scan.isChart(sheet.getId()))
                .<Sheet>map(Tab::new)
                .toList();
    }

    @Override
    public void close() throws IOException {
        try (plain) {
            book.close();
        }
    }

    /** The workbook reader throws whatever a damaged file happens to cause. */
    private static BadFile damaged(Place place, Exception cause) {
        return cause instanceof BadFile bad ? bad : BadFile.at(place, Message.of("read.workbook.damaged"));
    }

    private final class Tab implements Sheet {
        private final org.dhatim.fastexcel.reader.Sheet sheet;

        Tab(org.dhatim.fastexcel.reader.Sheet sheet) {
            this.sheet = sheet;
        }

        @Override
        public String name() {
            return String.valueOf(sheet.getName());
        }

        @Override
        public Place place() {
            return () -> Message.of("read.place.sheet", "file", name, "sheet", Names.quoted(name()));
        }

        @Override
        public DecimalMark customaryMark() {
            return DecimalMark.UNKNOWN;
        }

        @Override
        public Rows open() {
            try {
                return new TabRows(place(), sheet.openStream(), scan.notes(sheet.getId()));
            } catch (IOException | RuntimeException e) {
                throw damaged(place(), e);
            }
        }
    }

    private final class TabRows implements Sheet.Rows {
        private final Place place;
        private final Stream<org.dhatim.fastexcel.reader.Row> stream;
        private final Iterator<org.dhatim.fastexcel.reader.Row> rows;
        private final WorkbookScan.Notes notes;
        private final Map<Integer, List<CellRangeAddress>> mergesByFirstRow;
        private final Map<Integer, Merged> mergedByColumn = new HashMap<>();
        private int number;

        /** A cell that is merged with those below it, and so holds for their rows too. */
        private record Merged(Sheet.Cell cell, int lastRow) {}

        TabRows(Place place, Stream<org.dhatim.fastexcel.reader.Row> stream, WorkbookScan.Notes notes) {
            this.place = place;
            this.stream = stream;
            this.rows = stream.iterator();
            this.notes = notes;
            this.mergesByFirstRow =
                    notes.merged().stream().collect(Collectors.groupingBy(range -> range.getFirstRow() + 1));
        }

        @Override
        public Sheet.@Nullable Row next() {
            try {
                while (rows.hasNext()) {
                    org.dhatim.fastexcel.reader.Row saved = rows.next();
                    number = Math.max(number + 1, saved.getRowNum());
                    List<Sheet.Cell> cells = cells(saved);
                    if (!cells.isEmpty()) {
                        return new Sheet.Row(number, number, cells);
                    }
                }
                return null;
            } catch (RuntimeException e) {
                throw damaged(place, e);
            }
        }

        private List<Sheet.Cell> cells(org.dhatim.fastexcel.reader.Row saved) {
            Supplier<Place> here = () -> new RowPlace(place, number, number, List.of());
            List<Sheet.Cell> cells = new ArrayList<>();
            for (org.dhatim.fastexcel.reader.Cell cell : saved) {
                if (cell != null) {
                    boolean uncalculated = notes.uncalculated().contains(cell.getAddress()) || hasPlaceholder(cell);
                    Sheet.put(cells, cell.getColumnIndex(), ShownCells.of(cell, uncalculated), here);
                }
            }
            mergedByColumn.values().removeIf(merged -> merged.lastRow() < number);
            if (!cells.isEmpty()) {
                mergedByColumn.forEach((column, merged) -> Sheet.put(cells, column, merged.cell(), here));
            }
            for (CellRangeAddress range : mergesByFirstRow.getOrDefault(number, List.of())) {
                if (range.getFirstColumn() < cells.size()) {
                    spreadUnit(cells, range, here);
                    mergedByColumn.put(
                            range.getFirstColumn(),
                            new Merged(cells.get(range.getFirstColumn()), range.getLastRow() + 1));
                }
            }
            return cells;
        }

        /** A script cannot calculate, so it saves 0 for each formula. */
        private boolean hasPlaceholder(org.dhatim.fastexcel.reader.Cell cell) {
            return scan.awaitsCalculation() && cell.getFormula() != null && "0".equals(cell.getRawValue());
        }

        /** A unit that is merged across several columns holds for each. */
        private void spreadUnit(List<Sheet.Cell> cells, CellRangeAddress range, Supplier<Place> here) {
            Sheet.Cell first = cells.get(range.getFirstColumn());
            int last = Math.min(range.getLastColumn(), InputLimits.COLUMNS - 1);
            if (last > range.getFirstColumn()
                    && UnitSpellings.kindOf(HeadRows.symbolIn(first.text())).isPresent()) {
                IntStream.rangeClosed(range.getFirstColumn(), last)
                        .forEach(column -> Sheet.put(cells, column, first, here));
            }
        }

        @Override
        public void close() {
            stream.close();
        }
    }
}
