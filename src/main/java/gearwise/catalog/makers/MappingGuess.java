package gearwise.catalog.makers;

import gearwise.catalog.makers.TableHeads.Head;
import gearwise.design.read.UserSheet;
import gearwise.formulas.Rotation;
import gearwise.text.Refusal;
import gearwise.units.Unit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Guesses from the heads of one sheet where each field stands. */
final class MappingGuess {
    private static final Map<Unit, String> IMPERIAL =
            Map.of(Unit.NM, "lbf·in", Unit.KW, "hp", Unit.NEWTON, "lbf", Unit.MM, "in", Unit.KG, "lb");

    /** What a printed table writes once, for all the rows below. */
    private static final Set<Field> GROUPING = Set.of(Field.MOTOR_POWER, Field.INPUT_SPEED);

    /** One torque in two units differs by no more than this factor. */
    private static final double ROUNDED = 1.03;

    private static final double TELLING_FACTOR = 2;
    private static final int ROWS_PER_MISPRINT = 20;

    private final TableHeads heads;
    private final UserSheet sheet;
    private final Map<Head, Field> meanings = new LinkedHashMap<>();
    private final int[] rows;
    private final NameColumns names;

    /**
     * One field's source, as the mapping spells it.
     *
     * @param unitGuessed whether the table does not show the unit
     */
    record Entry(String kind, String text, String unit, boolean unitGuessed, boolean fillDown) {
        static Entry of(String kind, String text) {
            return new Entry(kind, text, "", false, false);
        }
    }

    MappingGuess(TableHeads heads) {
        this.heads = heads;
        this.sheet = heads.sheet();
        for (Head head : heads.all()) {
            Field field = HeadMeanings.of(head);
            if (field != null && dataRows().anyMatch(row -> sheet.isFigure(row, head.column()))) {
                meanings.put(head, field);
            }
        }
        this.rows = dataRows()
                .filter(row -> meanings.keySet().stream()
                                .filter(head -> sheet.isFigure(row, head.column()))
                                .count()
                        >= Math.min(2, meanings.size()))
                .filter(row -> !heads.isRepeatedAt(row))
                .toArray();
        this.names = new NameColumns(heads, rows);
    }

    NameColumns names() {
        return names;
    }

    TableHeads heads() {
        return heads;
    }

    /** How many kinds of figure it has found. */
    int score() {
        return Set.copyOf(meanings.values()).size();
    }

    /** One reading for each input speed that heads a block of columns; else one for the whole table. */
    List<Map<Field, Entry>> readings() {
        List<Integer> speeds = meanings.keySet().stream()
                .filter(head -> meanings.get(head) == Field.RATED_TORQUE)
                .map(this::speedOf)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        return speeds.isEmpty()
                ? List.of(reading(null))
                : speeds.stream().map(this::reading).toList();
    }

    private Map<Field, Entry> reading(@Nullable Integer speed) {
        Map<Field, List<Head>> found = new EnumMap<>(Field.class);
        meanings.forEach((head, field) -> {
            Integer own = speedOf(head);
            // A speed that is written over the first block of columns may run on over the last, shared ones.
            if (own == null || own.equals(speed) || (field == Field.RATIO || field == Field.WEIGHT)) {
                found.computeIfAbsent(field, first -> new ArrayList<>()).add(head);
            }
        });
        Map<Field, Head> chosen = choose(found);
        Map<Field, Entry> entries = new EnumMap<>(Field.class);
        entries.put(Field.PART, names.part(chosen.get(Field.RATIO), chosen.get(Field.OUTPUT_SPEED)));
        chosen.forEach((field, head) -> entries.put(field, column(field, head)));
        if (!chosen.containsKey(Field.RATED_TORQUE) && !chosen.containsKey(Field.OUTPUT_TORQUE)) {
            entries.put(Field.RATED_TORQUE, Entry.of("column", Mapping.OPEN));
        }
        if (!chosen.containsKey(Field.RATIO) && !chosen.containsKey(Field.OUTPUT_SPEED)) {
            entries.put(Field.RATIO, Entry.of("column", Mapping.OPEN));
        }
        Integer stated = speed != null ? speed : onlySpeedInWords();
        boolean derivable = chosen.containsKey(Field.RATIO) && chosen.containsKey(Field.OUTPUT_SPEED);
        if (!chosen.containsKey(Field.INPUT_SPEED) && (stated != null || !derivable)) {
            entries.put(Field.INPUT_SPEED, Entry.of("value", stated == null ? Mapping.OPEN : stated + " rpm"));
        }
        if (!chosen.containsKey(Field.DUTY_CYCLE)) {
            dutyCycleInWords(chosen).ifPresent(text -> entries.put(Field.DUTY_CYCLE, Entry.of("value", text)));
        }
        Head torque = chosen.get(Field.OUTPUT_TORQUE);
        if (torque != null && torque.equals(chosen.get(Field.RATED_TORQUE)) && isTheMotors(chosen, entries, stated)) {
            entries.remove(Field.RATED_TORQUE);
        }
        return entries;
    }

    /** A gear's limit would be more than the motor can give, in the rows where the gear has reserve. */
    private boolean isTheMotors(Map<Field, Head> chosen, Map<Field, Entry> entries, @Nullable Integer inputSpeed) {
        int telling = 0;
        int tooMuch = 0;
        for (int row : rows) {
            ToDoubleFunction<Field> figure = field -> {
                Head head = chosen.get(field);
                Entry entry = entries.get(field);
                return head == null || entry == null ? Double.NaN : figureOrNothing(row, head, field, entry.unit());
            };
            double input = inputSpeed != null ? inputSpeed : figure.applyAsDouble(Field.INPUT_SPEED);
            double speed = chosen.containsKey(Field.OUTPUT_SPEED)
                    ? figure.applyAsDouble(Field.OUTPUT_SPEED)
                    : input / figure.applyAsDouble(Field.RATIO);
            double share = Rotation.power(figure.applyAsDouble(Field.OUTPUT_TORQUE), speed)
                    / figure.applyAsDouble(Field.MOTOR_POWER);
            if (figure.applyAsDouble(Field.GEAR_FACTOR) >= TELLING_FACTOR && share > 0) {
                telling++;
                tooMuch += share > 1 ? 1 : 0;
            }
        }
        return telling > 0 && tooMuch * ROWS_PER_MISPRINT <= telling;
    }

    /** A service factor makes the torque what a motor delivers. Of several torques or forces, the lowest counts. */
    private Map<Field, Head> choose(Map<Field, List<Head>> found) {
        Map<Field, Head> chosen = new EnumMap<>(Field.class);
        found.forEach((field, candidates) -> chosen.put(
                field,
                field.unit() == Unit.NM || field.unit() == Unit.NEWTON || field == Field.THERMAL_POWER
                        ? candidates.stream()
                                .min(Comparator.comparingDouble(head -> mean(field, head)))
                                .orElseThrow()
                        : candidates.get(0)));
        List<Head> torques = found.getOrDefault(Field.RATED_TORQUE, List.of());
        if (chosen.containsKey(Field.GEAR_FACTOR) && !torques.isEmpty()) {
            chosen.remove(Field.RATED_TORQUE);
            torques.stream()
                    .min(Comparator.comparing(HeadMeanings::isRating))
                    .ifPresent(head -> chosen.put(Field.OUTPUT_TORQUE, head));
            // Beside a motor, a lone "rated torque" may be the gear's limit or the motor's: it counts as both,
            // which is the lower reading, unless the figures tell.
            torques.stream()
                    .filter(HeadMeanings::isRating)
                    .findFirst()
                    .ifPresent(head -> chosen.put(Field.RATED_TORQUE, head));
        } else {
            chosen.remove(Field.MOTOR_POWER);
            powerOf(chosen.get(Field.RATED_TORQUE), torques, found.getOrDefault(Field.MOTOR_POWER, List.of()))
                    .ifPresent(power -> chosen.put(Field.INPUT_POWER, power));
        }
        return chosen;
    }

    /** The power of another rating would give too low an efficiency, and with it too small a brake. */
    private Optional<Head> powerOf(@Nullable Head torque, List<Head> torques, List<Head> powers) {
        boolean oneRating = torque == null
                || torques.stream()
                        .allMatch(
                                other -> mean(Field.RATED_TORQUE, other) <= ROUNDED * mean(Field.RATED_TORQUE, torque));
        if (oneRating) {
            return powers.stream().findFirst();
        }
        return powers.size() == torques.size() ? Optional.of(powers.get(torques.indexOf(torque))) : Optional.empty();
    }

    /** The lowest that the words of the table or the heads of its ratings name; open where they only hint at one. */
    private Optional<String> dutyCycleInWords(Map<Field, Head> chosen) {
        List<String> texts = Stream.concat(
                        words(),
                        chosen.entrySet().stream()
                                .filter(each -> each.getKey().unit() == Unit.NM
                                        || each.getKey().unit() == Unit.KW)
                                .map(each -> String.join(" ", each.getValue().texts())))
                .toList();
        return texts.stream()
                .flatMap(text -> HeadMeanings.dutyCyclesIn(text).stream())
                .min(Comparator.naturalOrder())
                .map(share -> share + " %")
                .or(() -> texts.stream()
                        .filter(HeadMeanings::speaksOfPauses)
                        .findFirst()
                        .map(text -> Mapping.OPEN));
    }

    private Entry column(Field field, Head head) {
        Unit kind = field.unit();
        List<String> shown = head.units(kind);
        shown = shown.isEmpty() ? MappedColumns.titleUnits(heads, kind) : shown;
        boolean fillDown = GROUPING.contains(field) && names.isGrouped(head);
        boolean inCells = IntStream.of(rows).noneMatch(row -> sheet.isBareNumber(row, head.column()));
        if (UnitWords.areUnclear(shown, kind)
                || (head.units(kind).isEmpty()
                        && IMPERIAL.containsKey(kind)
                        && MappedColumns.showsAnotherUnit(head, kind))) {
            return new Entry("column", head.name(), Mapping.OPEN, false, fillDown);
        } else if (!shown.isEmpty() || inCells || !IMPERIAL.containsKey(kind)) {
            return new Entry("column", head.name(), shown.isEmpty() ? "" : shown.get(0), false, fillDown);
        }
        return new Entry("column", head.name(), likelyUnit(kind), true, fillDown);
    }

    /** The system of the other columns. An inch-pound read as a newton metre would be nine times too much. */
    private String likelyUnit(Unit kind) {
        Set<Boolean> imperial = new HashSet<>();
        meanings.forEach((head, field) -> {
            if (IMPERIAL.containsKey(field.unit())) {
                Stream.concat(head.units(field.unit()).stream(), MappedColumns.titleUnits(heads, field.unit()).stream())
                        .forEach(symbol -> imperial.add(UnitWords.isImperial(symbol)));
            }
        });
        if (heads.titles().stream().anyMatch(title -> title.matches("(?i).*\\b(inch|imperial)\\b.*"))) {
            imperial.add(true);
        }
        if (imperial.size() != 1) {
            return Mapping.OPEN;
        }
        return imperial.contains(true) ? Objects.requireNonNull(IMPERIAL.get(kind)) : kind.symbol();
    }

    /** The speed in the head, or that which the row above gives to its block of columns. */
    private @Nullable Integer speedOf(Head head) {
        List<Integer> own = HeadMeanings.speedsIn(String.join(" ", head.texts()));
        List<String> above = heads.rowAbove();
        if (own.isEmpty() && HeadMeanings.speedsIn(String.join(" ", above)).size() > 1) {
            int column = Math.min(head.column(), above.size() - 1);
            while (column > 0 && above.get(column).isEmpty()) {
                column--;
            }
            own = HeadMeanings.speedsIn(above.get(column));
        }
        return own.size() == 1 ? own.get(0) : null;
    }

    /** The titles, subheadings and footnotes. */
    private Stream<String> words() {
        Set<Integer> figures = IntStream.of(rows).boxed().collect(Collectors.toSet());
        Stream<String> between = dataRows()
                .filter(row -> !figures.contains(row))
                .mapToObj(row -> IntStream.range(0, sheet.columns(row))
                        .mapToObj(column -> sheet.text(row, column))
                        .collect(Collectors.joining(" ")));
        return Stream.concat(heads.titles().stream(), between);
    }

    /** The one speed that those name; null for none, or several. */
    private @Nullable Integer onlySpeedInWords() {
        List<Integer> speeds = words().flatMap(text -> HeadMeanings.speedsIn(text).stream())
                .distinct()
                .toList();
        return speeds.size() == 1 ? speeds.get(0) : null;
    }

    private double mean(Field field, Head head) {
        List<String> units = head.units(field.unit());
        List<Double> figures = new ArrayList<>();
        for (int row : rows) {
            if (sheet.isFigure(row, head.column())) {
                figures.add(figureOrNothing(row, head, field, units.isEmpty() ? "" : units.get(0)));
            }
        }
        return figures.stream()
                .mapToDouble(Double::doubleValue)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private double figureOrNothing(int row, Head head, Field field, String unit) {
        try {
            return sheet.figure(row, head.column(), field.key(), unit, note -> {});
        } catch (Refusal unreadable) {
            return Double.NaN;
        }
    }

    private IntStream dataRows() {
        return IntStream.range(heads.firstDataRow(), sheet.rows());
    }
}
