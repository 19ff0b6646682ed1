package gearwise.advisor.select;

import gearwise.advisor.review.Families;
import gearwise.design.Design;
import gearwise.design.Duty;
import gearwise.design.Key;
import gearwise.design.Mechanism;
import gearwise.design.Objection;
import gearwise.design.Purpose;
import gearwise.design.Settings;
import gearwise.design.Stage;
import gearwise.family.Family;
import gearwise.text.Message;
import gearwise.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Says which families can stand at each stage of a design, and what stands against the others. */
public final class Layouts {
    /** Each further open stage multiplies the chains by the size of a catalogue. */
    static final int MOST_OPEN_STAGES = 3;

    private static final String SAFETY_FACTOR = "safetyFactor";

    private final Families families;

    public Layouts(Families families) {
        this.families = families;
    }

    /** The designs to search: one for each way to give every stage a single family. */
    public List<Design> of(Design design) {
        if (design.drive().isEmpty()) {
            List<Design> layouts = new ArrayList<>(of(design.withDrive(List.of(Stage.OPEN))));
            if (needsRack(design)) {
                // Only a part that brings its own motor and bearings completes an axis.
                List<String> motors = families.all().stream()
                        .filter(Family::offersMotors)
                        .map(Family::id)
                        .toList();
                layouts.addAll(
                        of(design.withDrive(List.of(new Stage(null, motors, Settings.NONE, Map.of()), Stage.OPEN))));
            }
            return layouts;
        }
        List<Design> layouts = List.of(design);
        for (int number = 1; number <= design.drive().size(); number++) {
            List<Design> longer = new ArrayList<>();
            List<Stage> usable = usable(design, number);
            for (Design layout : layouts) {
                for (Stage stage : usable) {
                    longer.add(layout.withStage(number, stage));
                }
            }
            layouts = longer;
        }
        return layouts;
    }

    /** What stands against a design's stages. */
    public List<Objection> objections(Design design, Purpose purpose) {
        if (design.drive().isEmpty()) {
            return purpose == Purpose.REVIEW
                    ? List.of(new Objection(1, "part", Message.of("drive.noPart")))
                    : List.of();
        }
        List<Objection> found = new ArrayList<>();
        int open = 0;
        for (int number = 1; number <= design.drive().size(); number++) {
            Stage stage = design.drive().get(number - 1);
            boolean given = stage.families().size() == 1 && !families.of(stage).offered();
            open += stage.part() == null && !given ? 1 : 0;
            if (stage.families().size() == 1) {
                found.addAll(objections(design, number, purpose));
            } else if (purpose == Purpose.REVIEW) {
                found.add(new Objection(number, "part", Message.of("drive.noPart")));
            } else if (usable(design, number).isEmpty()) {
                found.add(new Objection(number, "family", Message.of("drive.noFamily")));
            }
        }
        if (purpose == Purpose.SELECT && open > MOST_OPEN_STAGES) {
            found.add(new Objection(1, "part", Message.of("drive.tooOpen", "most", MOST_OPEN_STAGES)));
        }
        return found;
    }

    /** The stage as each family that can take it sees it. */
    private List<Stage> usable(Design design, int number) {
        Stage stage = design.drive().get(number - 1);
        List<Stage> usable = new ArrayList<>();
        for (Family family : families.all()) {
            // A rack is never an alternative to a rotary stage: it takes an axis, or being asked for.
            boolean inScope = stage.families().isEmpty()
                    ? family.offered() && (family.position() != Family.Position.LAST || needsRack(design))
                    : stage.families().contains(family.id());
            Stage narrowed = inScope ? narrowed(stage, family) : null;
            if (narrowed != null
                    && objections(design.withStage(number, narrowed), number, Purpose.SELECT)
                            .isEmpty()) {
                usable.add(narrowed);
            }
        }
        return usable;
    }

    /** Whether the engineer sets a factor, which then means nothing in a method that lacks it. */
    public static boolean statesFactor(Stage stage) {
        return !stage.factors().isEmpty() || stage.settings().stated().containsKey(SAFETY_FACTOR);
    }

    /** The stage with only this family's keys; null where it asks for a size, rating or choice that the family lacks, or where a family that nobody named would ignore the engineer's factors. */
    private @Nullable Stage narrowed(Stage stage, Family family) {
        Map<String, Key<?>> own = new HashMap<>();
        family.keys().forEach(key -> own.put(key.name(), key));
        for (Map.Entry<String, Object> stated : stage.settings().stated().entrySet()) {
            Key<?> key = own.get(stated.getKey());
            if (key == null ? namesAPart(stated.getKey()) : !takes(key, stated.getValue())) {
                return null;
            }
        }
        Map<String, Double> factors = new LinkedHashMap<>(stage.factors());
        factors.keySet().retainAll(family.factors());
        boolean ignored = (factors.isEmpty() && !stage.factors().isEmpty())
                || (stage.settings().stated().containsKey(SAFETY_FACTOR) && !own.containsKey(SAFETY_FACTOR));
        if (ignored && stage.families().isEmpty()) {
            return null;
        }
        return new Stage(stage.part(), List.of(family.id()), stage.settings().keeping(own::containsKey), factors);
    }

    private boolean namesAPart(String keyName) {
        return families.all().stream()
                .flatMap(family -> family.keys().stream())
                .filter(key -> key.name().equals(keyName))
                .allMatch(key -> key.role() == Key.Role.SIZE || key.role() == Key.Role.RATING);
    }

    private static boolean takes(Key<?> key, Object stored) {
        return switch (key.kind()) {
            case CHOICE -> stored instanceof String choice && key.choices().contains(choice);
            case QUANTITY, COUNT ->
                stored instanceof Double number
                        && number >= key.range().least()
                        && number <= key.range().most();
            case FLAG -> stored instanceof Boolean;
            case TEXT -> stored instanceof String;
        };
    }

    private List<Objection> objections(Design design, int number, Purpose purpose) {
        Stage stage = design.drive().get(number - 1);
        Family family = families.of(stage);
        Settings duty = design.duty().settings();
        Mechanism mechanism = duty.find(Duty.MECHANISM);
        boolean last = number == design.drive().size();
        boolean rack = family.position() == Family.Position.LAST;
        String key = stage.part() == null ? "family" : "part";
        Objection misplaced = null;
        if (number > 1 && family.position(stage) == Family.Position.FIRST) {
            misplaced = new Objection(number, key, Message.of("drive.notFirst", "family", family.id()));
        } else if (rack && !last) {
            misplaced = new Objection(number, key, Message.of("drive.notLast", "family", family.id()));
        } else if (rack && mechanism != null && !mechanism.isAxis()) {
            misplaced =
                    new Objection(number, key, Message.of("drive.rackMechanism", "mechanism", Spelling.of(mechanism)));
        } else if (rack && duty.has(Duty.DIAMETER)) {
            misplaced = new Objection(Objection.DUTY, Duty.DIAMETER.name(), Message.of("drive.rackDiameter"));
        } else if (last && !rack && needsRack(design)) {
            misplaced = new Objection(Objection.DUTY, Duty.DIAMETER.name(), Message.of("drive.axisNeedsRack"));
        } else if (last && !rack && mechanism != null && mechanism.isAxis() && duty.has(Duty.ELEMENT)) {
            misplaced = new Objection(Objection.DUTY, Duty.ELEMENT.name(), Message.of("drive.axisElement"));
        }
        return misplaced != null ? List.of(misplaced) : family.objections(number, design, purpose);
    }

    static boolean needsRack(Design design) {
        Settings duty = design.duty().settings();
        Mechanism mechanism = duty.find(Duty.MECHANISM);
        return mechanism != null && mechanism.isAxis() && !duty.has(Duty.DIAMETER);
    }
}
