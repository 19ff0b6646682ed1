package gearwise.design.read.log;

import gearwise.design.Key;
import gearwise.design.Segment;
import gearwise.design.read.DesignSource;
import gearwise.design.read.InputLimits;
import gearwise.design.read.LoggedCycle;
import gearwise.design.read.binding.Values;
import gearwise.design.read.cells.RowPlace;
import gearwise.design.read.cells.Sheet;
import gearwise.design.read.cells.Sheet.Row;
import gearwise.design.read.source.BadFile;
import gearwise.design.read.source.Names;
import gearwise.design.read.source.Node;
import gearwise.design.read.source.Place;
import gearwise.design.read.table.Column;
import gearwise.design.read.table.HeadRows;
import gearwise.design.read.table.MarkEvidence;
import gearwise.design.read.table.MentionedUnits;
import gearwise.design.read.table.RowDraft;
import gearwise.design.read.table.TableWalk;
import gearwise.text.Message;
import gearwise.units.BadQuantity;
import gearwise.units.DecimalMark;
import gearwise.units.Quantity;
import gearwise.units.QuantityParser;
import gearwise.units.Rounding;
import gearwise.units.Unit;
import gearwise.units.UnitSpellings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns a sheet of time, torque and speed into a duty cycle. */
public final class LogReader {
    private final Sheet sheet;
    private final LogHeads heads;
    private final int lastHeadRow;
    private final List<Column> columns;
    private final MentionedUnits mentioned;
    private final DoubleStream.Builder times = DoubleStream.builder();
    private final DoubleStream.Builder torques = DoubleStream.builder();
    private final DoubleStream.Builder speeds = DoubleStream.builder();
    private final IntStream.Builder rowNumbers = IntStream.builder();
    private DecimalMark mark = DecimalMark.UNKNOWN;
    private boolean byClock;
    private int count;

    private LogReader(Sheet sheet, LogHeads heads, int lastHeadRow) {
        this.sheet = sheet;
        this.heads = heads;
        this.lastHeadRow = lastHeadRow;
        this.mentioned = new MentionedUnits(sheet.place());
        List<Column> all =
                new ArrayList<>(Collections.nCopies(heads.row().cells().size(), Column.HEADLESS));
        all.set(heads.time().index(), heads.time().column(Segment.TIME));
        all.set(heads.torque().index(), heads.torque().column(Segment.TORQUE));
        all.set(heads.speed().index(), heads.speed().column(Segment.SPEED));
        this.columns = all;
    }

    public static LoggedCycle read(DesignSource source, List<Sheet> sheets) throws IOException {
        String name = source.name();
        List<LogReader> logs = new ArrayList<>();
        List<String> others = new ArrayList<>();
        for (Sheet sheet : sheets) {
            find(sheet).ifPresentOrElse(logs::add, () -> others.add(Names.quoted(sheet.name())));
        }
        if (logs.size() != 1) {
            throw logs.isEmpty()
                    ? BadFile.at(Place.file(name), Message.of("read.log.noHeads", "rows", InputLimits.TITLE_ROWS))
                    : BadFile.at(logs.get(1).sheet.place(), Message.of("read.log.second"));
        }
        List<Message> notes = new ArrayList<>();
        List<Segment> segments = logs.get(0).segments(notes);
        if (!others.isEmpty()) {
            notes.add(Message.of("read.log.sheets", "sheets", others));
        }
        return new LoggedCycle(name, source.sha256().orElse(""), segments, notes);
    }

    private static Optional<LogReader> find(Sheet sheet) throws IOException {
        try (Sheet.Rows rows = sheet.open()) {
            Row above = null;
            Row row = rows.next();
            for (int tried = 0; row != null && tried < InputLimits.TITLE_ROWS; tried++) {
                Row next = rows.next();
                Row below = next != null && (holdsUnits(next) || HeadRows.holdsOnlyUnits(next)) ? next : null;
                Row units = below == null && above != null && holdsUnits(above) ? above : below;
                LogHeads heads = holdsUnits(row) && next != null && LogHeads.score(next) == Segment.KEYS.size()
                        ? null
                        : LogHeads.of(row, units, sheet.place());
                if (heads != null) {
                    return Optional.of(new LogReader(sheet, heads, (below != null ? below : row).number()));
                }
                above = row;
                row = next;
            }
        }
        return Optional.empty();
    }

    /** Other channels have units that Gearwise does not know, such as amperes. */
    private static boolean holdsUnits(Row row) {
        return row.filled().noneMatch(cell -> QuantityParser.isBare(cell.text()))
                && row.filled()
                        .anyMatch(cell -> cell.text().length() > 1
                                && UnitSpellings.kindOf(HeadRows.symbolIn(cell.text()))
                                        .isPresent())
                && row.filled()
                        .noneMatch(cell ->
                                Names.foldedSynonyms("read.log.heads.torque").contains(Names.fold(cell.text())));
    }

    private List<Segment> segments(List<Message> notes) throws IOException {
        MarkEvidence evidence = new MarkEvidence();
        forEachRow(row -> used().map(head -> row.cell(head.index()))
                .filter(cell -> cell.kind() == Sheet.Cell.Kind.TEXT)
                .forEach(cell -> evidence.add(cell.text())));
        mark = evidence.mark(sheet.customaryMark());
        forEachRow(this::add);
        mentioned.finish();
        if (count == 0) {
            throw BadFile.at(sheet.place(), Message.of("read.log.short"));
        }
        int[] numbers = rowNumbers.build().toArray();
        LogTimes logged = new LogTimes(
                times.build().toArray(),
                at -> new RowPlace(sheet.place(), numbers[at], numbers[at], columns)
                        .cell(heads.time().index()));
        boolean stamps = heads.saysStamps() || (!heads.saysDurations() && logged.areStamps());
        double[] durations = stamps ? logged.asStamps(byClock) : logged.asDurations();
        notes.add(Message.of(
                stamps ? "read.log.stamps" : "read.log.durations",
                "rows",
                count,
                "time",
                new Quantity(Rounding.settle(Arrays.stream(durations).sum()), Unit.SECONDS),
                "heads",
                used().map(this::described).toList()));
        if (!heads.unused().isEmpty()) {
            notes.add(Message.of("read.log.unused", "heads", heads.unused()));
        }
        List<Segment> segments =
                Condenser.cycle(torques.build().toArray(), speeds.build().toArray(), durations, notes);
        if (segments.size() > InputLimits.SEGMENTS) {
            throw BadFile.at(sheet.place(), Message.of("read.log.starts", "most", InputLimits.SEGMENTS));
        }
        return segments;
    }

    private Stream<LogHeads.Head> used() {
        return Stream.of(heads.time(), heads.torque(), heads.speed());
    }

    /** A head with the unit that its figures were taken in. */
    private String described(LogHeads.Head head) {
        Unit own = Objects.requireNonNull(columns.get(head.index()).measure()).unit();
        return Names.quoted(head.words() + " [" + (head.unit().isEmpty() ? own.symbol() : head.unit()) + "]");
    }

    private void forEachRow(Consumer<Row> visitor) throws IOException {
        try (Sheet.Rows rows = sheet.open()) {
            for (Row row = rows.next(); row != null; row = rows.next()) {
                boolean comment = TableWalk.isComment(row);
                if (row.number() > lastHeadRow
                        && !comment
                        && !row.cells().equals(heads.row().cells())) {
                    visitor.accept(row);
                } else if (comment || row.number() < heads.row().number()) {
                    mentioned.remark(row);
                }
            }
        }
    }

    private void add(Row row) {
        RowPlace place = new RowPlace(sheet.place(), row.number(), row.line(), columns);
        if (++count > InputLimits.LOG_ROWS) {
            throw BadFile.pastLimit(place, "log", InputLimits.LOG_ROWS);
        } else if (row.cells().size() > columns.size()) {
            int last = row.cells().size() - 1;
            throw BadFile.at(
                    place.cell(last),
                    Message.of(
                            "read.cell.headless",
                            "text",
                            Names.quoted(row.cell(last).text())));
        }
        Sheet.Cell time = row.cell(heads.time().index());
        OptionalDouble clock =
                time.kind() == Sheet.Cell.Kind.DATE || time.text().contains(":")
                        ? LogTimes.clock(time.text())
                        : OptionalDouble.empty();
        if (clock.isEmpty() && time.text().contains(":")) {
            throw BadFile.at(
                    place.cell(heads.time().index()), Message.of("read.log.clock", "text", Names.quoted(time.text())));
        }
        byClock |= clock.isPresent();
        times.add(clock.isPresent() ? clock.getAsDouble() : figure(row, heads.time(), Segment.TIME, place));
        double speed = figure(row, heads.speed(), Segment.SPEED, place);
        speeds.add(speed);
        torques.add(
                speed == 0 && row.cell(heads.torque().index()).isVoid()
                        ? 0
                        : figure(row, heads.torque(), Segment.TORQUE, place));
        rowNumbers.add(row.number());
        mentioned.figures(row, columns);
    }

    private double figure(Row row, LogHeads.Head head, Key<Double> key, RowPlace rowPlace) {
        Place place = rowPlace.cell(head.index());
        Column column = columns.get(head.index());
        Message fault = RowDraft.fault(column, row.cell(head.index()));
        Node.Scalar scalar = RowDraft.scalar(row.cell(head.index()), column, mark, place);
        if (fault != null) {
            throw BadFile.at(place, fault);
        }
        try {
            double value = QuantityParser.parse(scalar.text(), key.unit(), scalar.mark(), scalar.unit());
            // A stamp may count the seconds since 1970.
            if (Math.abs(value) > key.range().most() * (key.equals(Segment.TIME) ? 10 : 1)) {
                throw BadFile.at(
                        place,
                        Values.about(
                                "read.value.most",
                                scalar,
                                key,
                                "bound",
                                new Quantity(key.range().most(), key.unit())));
            }
            return value;
        } catch (BadQuantity bad) {
            throw BadFile.at(place, Values.refusal(bad, scalar, key));
        }
    }
}
