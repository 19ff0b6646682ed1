package gearwise.design.read.table;

import gearwise.design.Key;
import gearwise.design.MotorKeys;
import gearwise.design.read.binding.Lexicon;
import gearwise.design.read.cells.FormatLabels;
import gearwise.design.read.cells.RowPlace;
import gearwise.design.read.cells.Sheet;
import gearwise.design.read.cells.Sheet.Cell;
import gearwise.design.read.source.Draft;
import gearwise.design.read.source.Names;
import gearwise.design.read.source.Node;
import gearwise.design.read.source.Place;
import gearwise.design.read.table.Column.Role;
import gearwise.text.Message;
import gearwise.units.DecimalMark;
import gearwise.units.QuantityParser;
import gearwise.units.Unit;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The single-stage design in one row. */
public record RowDraft(Sheet.Row row, List<Column> columns, DecimalMark mark, Place sheet, Lexicon lexicon)
        implements Draft {
    /** The drive keys of a family with a motor of its own, and the motor's keys that they stand for in other rows. */
    public static final Map<String, String> MOTOR_KEYS =
            Map.of("motorPower", MotorKeys.POWER.name(), "startingTorqueRatio", MotorKeys.STARTING_TORQUE_RATIO.name());

    @Override
    public List<Column> tentative() {
        return IntStream.range(0, columns.size())
                .filter(index ->
                        columns.get(index).tentative() && !row.cell(index).isVoid())
                .mapToObj(columns::get)
                .toList();
    }

    @Override
    public Node nodes(List<Column> own) {
        RowPlace place = new RowPlace(sheet, row.number(), row.line(), columns);
        Map<Role, List<Node.Field>> sections = new EnumMap<>(Role.class);
        boolean margin = true;
        for (int index = 0; index < Math.max(columns.size(), row.cells().size()); index++) {
            Column column = index < columns.size() ? columns.get(index) : Column.HEADLESS;
            Cell cell = row.cell(index);
            margin &= column.role() == Role.HEADLESS;
            // Left of the first head stand row numbers, which cannot have slipped out of another column.
            if (margin && !cell.isVoid() && !QuantityParser.isBare(cell.text())) {
                add(Column.extra(RowPlace.letters(index), RowPlace.letters(index), Role.EXTRA), index, place, sections);
            }
            if (margin || (cell.isVoid() && (column.isKey() || column.role() == Role.HEADLESS))) {
                continue;
            }
            boolean asOwn = column.tentative() && own.contains(column);
            add(asOwn ? column.asOwn() : column, index, place, sections);
            if (column.tentative() && !asOwn && !column.head().equals(column.key())) {
                add(column.asOwn(), index, place, sections);
            }
        }
        attach(sections, Role.FACTOR, Role.DRIVE, Lexicon.FACTORS, place);
        attach(sections, Role.DUTY, Role.TOP, Lexicon.DUTY, place);
        attach(sections, Role.MOTOR, Role.TOP, Lexicon.MOTOR, place);
        attach(sections, Role.DRIVE, Role.TOP, Lexicon.DRIVE, place);
        attach(sections, Role.EXTRA, Role.TOP, Lexicon.EXTRAS, place);
        return new Node.Mapping(sections.getOrDefault(Role.TOP, List.of()), place);
    }

    private void add(Column column, int index, RowPlace rowPlace, Map<Role, List<Node.Field>> sections) {
        Cell cell = row.cell(index);
        Place place = rowPlace.cell(index);
        Role section = column.isKey() ? column.role() : Role.EXTRA;
        String key = column.key().isEmpty() ? RowPlace.letters(index) : column.key();
        if (section == Role.DRIVE
                && MOTOR_KEYS.containsKey(key)
                && lexicon.keys(key, families()).isEmpty()) {
            section = Role.MOTOR;
            key = MOTOR_KEYS.getOrDefault(key, key);
        }
        Message fault = fault(column, cell);
        Node value = fault != null ? new Node.Broken(fault, place) : scalar(cell, column, mark, place);
        sections.computeIfAbsent(section, first -> new ArrayList<>()).add(new Node.Field(key, value, place));
    }

    /** The cell's value, in the unit that its format shows or else in that of its column. */
    public static Node.Scalar scalar(Cell cell, Column column, DecimalMark mark, Place place) {
        Key<?> measure = column.measure();
        DecimalMark own = cell.kind() == Cell.Kind.NUMBER ? DecimalMark.POINT : mark;
        if (measure == null) {
            return new Node.Scalar(FormatLabels.text(cell), own, "", place);
        }
        String unit = FormatLabels.unit(cell.label(), measure);
        return unit.equals(Unit.PERCENT.symbol())
                ? new Node.Scalar(FormatLabels.text(cell), own, unit, place)
                : new Node.Scalar(cell.text(), own, unit.isEmpty() ? column.unit() : unit, place);
    }

    /** The families that the row names, itself or by its part. */
    private List<String> families() {
        List<String> families = new ArrayList<>();
        for (int index = 0; index < columns.size(); index++) {
            String key =
                    columns.get(index).role() == Role.DRIVE ? columns.get(index).key() : "";
            String text = Names.text(row.cell(index).text());
            if (key.equals(Lexicon.PART)) {
                lexicon.vocabulary().part(text).ifPresent(stage -> families.addAll(stage.families()));
            } else if (key.equals(Lexicon.FAMILY)) {
                lexicon.familyNames(text).stream()
                        .flatMap(name -> Stream.ofNullable(lexicon.family(name)))
                        .forEach(families::add);
            }
        }
        return families;
    }

    public static @Nullable Message fault(Column column, Cell cell) {
        String wording = null;
        if (column.role() == Role.HEADLESS) {
            wording = "read.cell.headless";
        } else if (cell.kind() == Cell.Kind.ERROR) {
            wording = "read.cell.error";
        } else if (cell.kind() == Cell.Kind.UNCALCULATED && column.isKey()) {
            wording = "read.cell.uncalculated";
        } else if (cell.kind() == Cell.Kind.DATE && column.isKey() && column.role() != Role.TOP) {
            wording = "read.cell.date";
        } else if (column.role() == Role.EXTRA && StrayHeads.isLoad(FormatLabels.text(cell))) {
            wording = "read.cell.load";
        }
        return wording == null
                ? null
                : Message.of(
                        wording, "text", Names.quoted(FormatLabels.text(cell)), "head", Names.quoted(column.head()));
    }

    private static void attach(Map<Role, List<Node.Field>> sections, Role child, Role parent, String key, Place row) {
        List<Node.Field> fields = sections.get(child);
        if (fields != null) {
            sections.computeIfAbsent(parent, first -> new ArrayList<>())
                    .add(new Node.Field(key, new Node.Mapping(fields, row), row));
        }
    }
}
