package gearwise.design.read.log;

import gearwise.design.Key;
import gearwise.design.Segment;
import gearwise.design.read.HeadScale;
import gearwise.design.read.cells.Sheet.Row;
import gearwise.design.read.source.BadFile;
import gearwise.design.read.source.Names;
import gearwise.design.read.source.Place;
import gearwise.design.read.table.Column;
import gearwise.design.read.table.HeadRows;
import gearwise.design.read.table.HeadWords;
import gearwise.text.Message;
import gearwise.units.UnitSpellings;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a log's columns of time, torque and speed, by their words or else by their units. */
public record LogHeads(Row row, Head time, Head torque, Head speed) {
    private static final Pattern TRAILING_UNIT = Pattern.compile("(?s)(.*?)(?: in | ?/ |[ _/,])(\\S+)");
    private static final Pattern CLOCK_FORMAT = Pattern.compile("(?i)[dmyhsftj:.,/ -]*+|utc");
    private static final List<String> STAMPS = Names.foldedSynonyms("read.log.heads.stamp");
    private static final List<String> DURATIONS = Names.foldedSynonyms("read.log.heads.duration");
    private static final List<String> TIMES = Stream.of(STAMPS, DURATIONS, Names.foldedSynonyms("read.log.heads.time"))
            .flatMap(List::stream)
            .toList();
    private static final List<String> TORQUES = Names.foldedSynonyms("read.log.heads.torque");
    private static final List<String> SPEEDS = Names.foldedSynonyms("read.log.heads.speed");
    private static final List<String> OTHER_SHAFT = Names.foldedSynonyms("read.log.heads.other-shaft");

    /** One column; {@code words} is its head without the unit. */
    record Head(int index, String written, String words, String unit) {
        Column column(Key<Double> key) {
            boolean clock = key.equals(Segment.TIME)
                    && !UnitSpellings.fits(unit, key.unit())
                    && CLOCK_FORMAT.matcher(unit).matches();
            return new Column(written, Column.Role.DUTY, key.name(), clock ? "" : unit, key, false);
        }
    }

    /** How many of the three columns a row names. */
    public static int score(Row row) {
        List<Head> heads = heads(row, null);
        return (int) Segment.KEYS.stream()
                .filter(key -> !candidates(heads, key).isEmpty())
                .count();
    }

    /**
     * The three columns, or null where the row lacks one.
     *
     * @param units the row under it, if that holds units
     * @throws BadFile where two columns could be the same one, or a head scales its figures
     */
    static @Nullable LogHeads of(Row row, @Nullable Row units, Place sheet) {
        List<Head> heads = heads(row, units);
        List<Head> found = new ArrayList<>();
        for (Key<?> key : List.of(Segment.TIME, Segment.TORQUE, Segment.SPEED)) {
            List<Head> candidates = candidates(heads, key);
            if (candidates.isEmpty()) {
                return null;
            }
            found.addAll(candidates);
        }
        if (found.size() > Segment.KEYS.size()) {
            List<String> written =
                    found.stream().map(head -> Names.quoted(head.written())).toList();
            throw BadFile.at(row.in(sheet), Message.of("read.log.twice", "heads", written));
        }
        for (Head head : found) {
            if (HeadScale.isIn(head.words())) {
                throw BadFile.at(
                        row.in(sheet).cell(head.index()),
                        Message.of("read.log.scaled", "head", Names.quoted(head.written())));
            }
        }
        return new LogHeads(row, found.get(0), found.get(1), found.get(2));
    }

    boolean saysStamps() {
        return STAMPS.contains(Names.fold(time.words()));
    }

    boolean saysDurations() {
        return DURATIONS.contains(Names.fold(time.words()));
    }

    /** The heads of the other columns. */
    List<String> unused() {
        return IntStream.range(0, row.cells().size())
                .filter(index -> index != time.index() && index != torque.index() && index != speed.index())
                .mapToObj(index -> Names.quoted(row.cell(index).text()))
                .filter(head -> !head.isEmpty())
                .toList();
    }

    private static List<Head> heads(Row row, @Nullable Row units) {
        List<Head> heads = new ArrayList<>();
        for (int index = 0; index < row.cells().size(); index++) {
            String text = row.cell(index).text();
            if (text.isEmpty() || row.cell(index).isFigure() || text.length() > HeadWords.LONGEST_HEAD) {
                continue;
            }
            HeadWords.Split split = HeadWords.Split.of(text);
            Matcher trailing = TRAILING_UNIT.matcher(text);
            if (split.bracketed().isEmpty()
                    && trailing.matches()
                    && UnitSpellings.kindOf(trailing.group(2)).isPresent()) {
                split = new HeadWords.Split(trailing.group(1), trailing.group(2));
            }
            String below = units == null || units.cell(index).isVoid()
                    ? ""
                    : HeadRows.symbolIn(units.cell(index).text());
            boolean both =
                    !below.isEmpty() && !split.bracketed().isEmpty() && !below.equalsIgnoreCase(split.bracketed());
            // Two units that differ make one that is refused.
            String unit = both ? split.bracketed() + ", " + below : below.isEmpty() ? split.bracketed() : below;
            heads.add(new Head(index, text, split.words().strip(), unit));
        }
        return heads;
    }

    private static List<Head> candidates(List<Head> heads, Key<?> key) {
        List<String> words = key.equals(Segment.TIME) ? TIMES : key.equals(Segment.TORQUE) ? TORQUES : SPEEDS;
        List<Head> named =
                heads.stream().filter(head -> isNamed(head, key, words)).toList();
        if (key.equals(Segment.TIME) && named.size() > 1) {
            // Each duration says more than the stamp beside it.
            List<Head> durations = named.stream()
                    .filter(head -> DURATIONS.contains(Names.fold(head.words())))
                    .toList();
            return durations.isEmpty() ? named : durations;
        }
        return !named.isEmpty()
                ? named
                : heads.stream()
                        .filter(head -> UnitSpellings.fits(head.unit(), key.unit()))
                        .filter(head -> OTHER_SHAFT.stream().noneMatch(Names.fold(head.words())::contains))
                        .toList();
    }

    /** T is a torque and t a time, unless the unit says otherwise. */
    private static boolean isNamed(Head head, Key<?> key, List<String> words) {
        if (!head.words().equalsIgnoreCase("t")) {
            return words.contains(Names.fold(head.words()));
        }
        return head.unit().isEmpty()
                ? key.equals(head.words().equals("t") ? Segment.TIME : Segment.TORQUE)
                : UnitSpellings.fits(head.unit(), key.unit());
    }
}
