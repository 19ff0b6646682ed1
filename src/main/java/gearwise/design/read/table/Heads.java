package gearwise.design.read.table;

import gearwise.design.Entry;
import gearwise.design.Key;
import gearwise.design.MotorKeys;
import gearwise.design.read.binding.Faults;
import gearwise.design.read.binding.Fields;
import gearwise.design.read.binding.Lexicon;
import gearwise.design.read.binding.Quantities;
import gearwise.design.read.binding.Values;
import gearwise.design.read.cells.RowPlace;
import gearwise.design.read.cells.Sheet;
import gearwise.design.read.cells.Sheet.Row;
import gearwise.design.read.source.BadFile;
import gearwise.design.read.source.Names;
import gearwise.design.read.source.Place;
import gearwise.design.read.table.Column.Role;
import gearwise.text.Message;
import gearwise.units.QuantityParser;
import gearwise.units.UnitSpellings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Recognises a sheet's head row, and works out what each column holds. Safe for many threads. */
public final class Heads {
    private static final Pattern DECLARED_EXTRA = Pattern.compile("(?is)extras?\\s*[.:]\\s*(.+)");
    static final Set<String> NO_UNIT = Set.of("", "-", "–", "1", ":1");

    /** A head row that names a duty's figure outranks any that does not, such as a title block's "Name". */
    static final int CERTAIN = 1000;

    private final Lexicon lexicon;
    private final HeadWords words;
    private final StrayHeads strays;
    private final List<String> sumWords = Names.foldedSynonyms("read.rows.sum");

    public Heads(Lexicon lexicon) {
        this.lexicon = lexicon;
        this.words = new HeadWords(lexicon);
        this.strays = new StrayHeads(words, lexicon);
    }

    Lexicon lexicon() {
        return lexicon;
    }

    /** Zero unless the row could be the heads of designs; else higher for each key that it names. */
    public int score(Row row) {
        Set<String> keys = new HashSet<>();
        boolean namesFigure = false;
        boolean sizesMotor = false;
        boolean holdsNumber = false;
        for (Sheet.Cell cell : row.cells()) {
            Column column = cell.isEmpty() ? null : named(cell.text());
            if (column != null && !column.tentative()) {
                keys.add(column.properHead());
                sizesMotor |= column.role() == Role.MOTOR || RowDraft.MOTOR_KEYS.containsKey(column.key());
                namesFigure |= column.role() == Role.DUTY && column.measure() != null;
            }
            holdsNumber |= QuantityParser.isBare(cell.text());
        }
        if (keys.size() < 2 || !(namesFigure || sizesMotor || keys.contains(Lexicon.NAME))) {
            return 0;
        }
        return keys.size() + (namesFigure && !holdsNumber ? CERTAIN : 0);
    }

    /** Whether a row starts with a word such as "Total". */
    boolean isSum(Row row) {
        return row.cells().stream()
                .filter(cell -> !cell.isEmpty())
                .limit(1)
                .anyMatch(cell -> sumWords.contains(Names.fold(cell.text())));
    }

    /** Whether a head names a key, or seems meant for one. */
    boolean isMeantForAKey(String head) {
        Column column = column(head);
        return column.isFirmKey() || (column.role() == Role.EXTRA && strays.objection(head) != null);
    }

    /** Whether a cell names a part of the catalogue. */
    boolean isPart(Sheet.Cell cell) {
        return !cell.isVoid() && lexicon.vocabulary().part(cell.text()).isPresent();
    }

    StrayHeads strays() {
        return strays;
    }

    /** The columns as they stand together; refuses the file with every head that cannot stand. */
    List<Column> settled(List<Column> proposed, Row row, Place sheet) {
        List<Column> columns = new ArrayList<>(proposed);
        keepOneOfEach(columns, Lexicon.NAME);
        keepOneOfEach(columns, Lexicon.PART);
        leaveToTheUser(columns);
        numberRepeatedExtras(columns);
        return checked(columns, new RowPlace(sheet, row.number(), row.line(), List.copyOf(columns)));
    }

    /** What one head makes of its column. */
    Column column(String written) {
        String head = Names.text(written).replaceAll("\\s+", " ");
        Matcher declared = DECLARED_EXTRA.matcher(head);
        if (head.isEmpty()) {
            return Column.HEADLESS;
        } else if (declared.matches()) {
            return Column.extra(head, declared.group(1), Role.DECLARED_EXTRA);
        }
        Column column = named(head);
        return column != null ? column : Column.extra(head, head, Role.EXTRA);
    }

    /** The key's column that a head names, or null. */
    @Nullable
    Column named(String head) {
        Column column = words.find(head);
        boolean tentative = column != null
                && LaterKeys.has(column)
                && !LaterKeys.isSpeltAsKey(head)
                && strays.objection(head) == null;
        return column != null && tentative ? column.asTentative() : column;
    }

    /** A tentative head is the user's own where it cannot stand as a key; so is "Frequency" without the poles. */
    private void leaveToTheUser(List<Column> columns) {
        for (int index = 0; index < columns.size(); index++) {
            Column column = columns.get(index);
            if (!column.tentative()) {
                continue;
            }
            boolean lone = Names.fold(column.head()).equals(MotorKeys.FREQUENCY.name())
                    && columns.stream().noneMatch(other -> MotorKeys.POLES.equals(other.measure()));
            if (lone
                    || objection(column) != null
                    || columns.stream().filter(column::hasSameKey).count() > 1) {
                columns.set(index, column.asOwn());
            }
        }
    }

    /** Beside "Name", a column "Description" is the user's own; so is "Type" beside "Part". */
    private void keepOneOfEach(List<Column> columns, String key) {
        Predicate<Column> claims = column -> column.isKey() && column.key().equals(key);
        boolean taken = columns.stream().anyMatch(claims.and(column -> !words.isSynonym(column.head())));
        for (int index = 0; index < columns.size(); index++) {
            Column column = columns.get(index);
            if (claims.test(column) && words.isSynonym(column.head())) {
                columns.set(index, taken ? Column.extra(column.head(), column.head(), Role.DECLARED_EXTRA) : column);
                taken |= key.equals(Lexicon.NAME);
            }
        }
    }

    private static void numberRepeatedExtras(List<Column> columns) {
        Set<String> seen = new HashSet<>();
        for (int index = 0; index < columns.size(); index++) {
            Column column = columns.get(index);
            if (!column.isKey() && column.role() != Role.HEADLESS && !seen.add(column.key())) {
                String name = column.key() + " (" + RowPlace.letters(index) + ")";
                columns.set(index, Column.extra(column.head(), name, column.role()));
            }
        }
    }

    private List<Column> checked(List<Column> columns, RowPlace place) {
        Faults faults = new Faults();
        Map<String, Integer> seen = new HashMap<>();
        List<Column> checked = new ArrayList<>();
        for (int index = 0; index < columns.size() && !faults.isFull(); index++) {
            Column column = columns.get(index);
            Integer earlier = column.isKey() ? seen.putIfAbsent(column.role() + column.key(), index) : null;
            Message objection =
                    earlier != null ? Fields.twice(column.properHead(), place.cell(earlier)) : objection(column);
            if (objection != null) {
                faults.add(place.cell(index), "", Names.quoted(column.key()), objection);
            }
            checked.add(takesUnit(column) ? column : column.headed(column.head(), ""));
        }
        if (!faults.isEmpty()) {
            throw new BadFile(faults.problems(), Entry.Extent.FILE);
        }
        return List.copyOf(checked);
    }

    private @Nullable Message objection(Column column) {
        Key<?> measure = column.measure();
        if (column.role() == Role.EXTRA) {
            return strays.objection(column.head());
        } else if (measure == null || NO_UNIT.contains(column.unit()) || takesUnit(column)) {
            return null;
        }
        // A plain number's head may say what is counted, as in "[days]".
        boolean counted = measure.kind() == Key.Kind.COUNT
                && UnitSpellings.kindOf(column.unit()).isEmpty();
        return counted ? null : Values.wrongUnit(column.unit(), measure);
    }

    private static boolean takesUnit(Column column) {
        Key<?> measure = column.measure();
        return measure != null && Quantities.takes(measure, column.unit());
    }
}
