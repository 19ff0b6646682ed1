package gearwise.catalog.makers;

import gearwise.formulas.Rotation;
import gearwise.text.Message;
import gearwise.text.Refusal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The parts of all the makers' tables that an office has.
 *
 * @param parts in the tables' order; those of one name stand together, the reducer first and then by motor
 * @param leftOut each row that is not taken, with its place and cause
 * @param notes whatever else was not read as it stands
 */
public record MakerTables(List<MakerTable> tables, List<RatedPart> parts, List<Message> leftOut, List<Message> notes) {
    public static final String MAPPING_FILE = "catalog.yaml";

    /** Stands for a maker's folder where the parts are of many makers. */
    public static final String MAKER = "office";

    public static final MakerTables NONE = new MakerTables(List.of(), List.of(), List.of(), List.of());

    /** Per cent by which two rows of one part may differ in a ratio that was worked out from rounded speeds. */
    private static final double SAME_RATIO = 3;

    /** The rows that one maker lists under one name, by their motor's power; 0 stands for none. */
    private record Named(MakerTable table, RatedRow first, Map<Double, List<RatedRow>> byPower) {}

    /**
     * Reads each mapping and its table.
     *
     * @param fold gives one spelling to the names that count as the same
     * @param taken whether a name is that of a built-in part
     * @throws Refusal with the faults of every mapping
     */
    public static MakerTables read(List<Path> mappings, UnaryOperator<String> fold, Predicate<String> taken) {
        Remarks remarks = new Remarks();
        List<MakerTable> tables = new ArrayList<>();
        List<Message> faults = new ArrayList<>();
        for (Path mapping : mappings) {
            try {
                tables.add(MakerTable.read(mapping, remarks));
            } catch (Refusal refusal) {
                faults.addAll(refusal.reasons());
            }
        }
        if (!faults.isEmpty()) {
            throw new Refusal(faults);
        }
        Map<String, Map<String, Named>> byNameAndMaker = new LinkedHashMap<>();
        for (MakerTable table : tables) {
            for (RatedRow row : table.rows()) {
                Named named = byNameAndMaker
                        .computeIfAbsent(fold.apply(row.part()), name -> new LinkedHashMap<>(2))
                        .computeIfAbsent(table.maker(), maker -> new Named(table, row, new HashMap<>(2)));
                add(row, named, remarks);
            }
        }
        List<RatedPart> parts = new ArrayList<>();
        for (Map<String, Named> byMaker : byNameAndMaker.values()) {
            for (Named named : byMaker.values()) {
                String own = named.first().part();
                addParts(byMaker.size() > 1 || taken.test(own) ? named.table().maker() + " " + own : own, named, parts);
            }
        }
        return new MakerTables(tables, parts, remarks.leftOut, remarks.notes);
    }

    /** The rows that are left out, and then the notes. */
    public List<Message> remarks() {
        return Stream.concat(leftOut.stream(), notes.stream()).toList();
    }

    /** Of two ratings for one part and speed, the higher is left out. */
    private static void add(RatedRow row, Named named, Remarks remarks) {
        RatedRow first = named.first();
        if (row.ratio() != first.ratio() && Rotation.deviation(row.ratio(), first.ratio()) > SAME_RATIO) {
            remarks.leaveOut(row.place(), Message.of("row.otherRatio", "part", row.part(), "other", first.place()));
            return;
        }
        RatedRow.Motor motor = row.motor();
        List<RatedRow> rows =
                named.byPower().computeIfAbsent(motor == null ? 0 : motor.power(), power -> new ArrayList<>(1));
        for (int i = 0; i < rows.size(); i++) {
            RatedRow earlier = rows.get(i);
            if (earlier.inputSpeed() == row.inputSpeed()) {
                RatedRow lower = row.torque() < earlier.torque() ? row : earlier;
                RatedRow higher = row.torque() < earlier.torque() ? earlier : row;
                rows.set(i, lower);
                remarks.leaveOut(higher.place(), Message.of("row.twice", "part", row.part(), "other", lower.place()));
                return;
            }
        }
        rows.add(row);
    }

    private static void addParts(String name, Named named, List<RatedPart> parts) {
        List<Double> powers = new ArrayList<>(named.byPower().keySet());
        powers.sort(Comparator.naturalOrder());
        for (Double power : powers) {
            List<RatedRow> rows = Objects.requireNonNull(named.byPower().get(power));
            rows.sort(Comparator.comparingDouble(RatedRow::inputSpeed));
            parts.add(new RatedPart(name, named.table(), rows));
        }
    }
}
