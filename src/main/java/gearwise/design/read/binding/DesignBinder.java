package gearwise.design.read.binding;

import gearwise.design.Design;
import gearwise.design.Duty;
import gearwise.design.Entry;
import gearwise.design.Key;
import gearwise.design.Objection;
import gearwise.design.Prefer;
import gearwise.design.Purpose;
import gearwise.design.Segment;
import gearwise.design.Settings;
import gearwise.design.Stage;
import gearwise.design.Waiver;
import gearwise.design.read.InputLimits;
import gearwise.design.read.LoggedCycle;
import gearwise.design.read.binding.Lexicon.Section;
import gearwise.design.read.source.BadFile;
import gearwise.design.read.source.Names;
import gearwise.design.read.source.Node;
import gearwise.design.read.source.Place;
import gearwise.design.read.table.MarkEvidence;
import gearwise.text.Message;
import gearwise.units.DecimalMark;
import gearwise.units.Rounding;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the nodes of one design into the design, or into all of its problems. */
public final class DesignBinder {
    /** The duty keys that decide which others are needed: with one of them lost, a missing key proves nothing. */
    private static final List<String> LOAD_KEYS = Stream.concat(
                    Stream.of(
                            Duty.OUTPUT_TORQUE,
                            Duty.OUTPUT_POWER,
                            Duty.OUTPUT_SPEED,
                            Duty.MECHANISM,
                            Duty.ELEMENT,
                            Duty.ELEMENT_DIAMETER),
                    Duty.MECHANISM_KEYS.stream())
            .map(Key::name)
            .toList();

    private final Lexicon lexicon;
    private final Faults faults = new Faults();
    private final Values values;
    private final Fields top;
    private final List<Message> notes = new ArrayList<>();
    private @Nullable DecimalMark proven;

    public DesignBinder(Lexicon lexicon, Node draft) {
        this.lexicon = lexicon;
        this.top = Fields.of(draft, Section.TOP, "", lexicon, faults);
        this.values = new Values(lexicon, faults, this::provenMark);
    }

    /** Refuses a list under the given key that has grown past its limit. */
    public static void checkLength(String key, int length, Place place) {
        if (length > InputLimits.STAGES && key.equals(Lexicon.DRIVE)) {
            throw BadFile.pastLimit(place, "stages", InputLimits.STAGES);
        } else if (length > InputLimits.SEGMENTS && key.equals(Lexicon.CYCLE)) {
            throw BadFile.pastLimit(place, "segments", InputLimits.SEGMENTS);
        }
    }

    /**
     * Gives the design, or its problems.
     *
     * @param logged takes the place of the design's cycle; null for none
     */
    public Entry bind(Supplier<String> defaultName, Purpose purpose, @Nullable LoggedCycle logged) {
        String stated = values.text(top.value(Lexicon.NAME), "", Lexicon.NAME);
        String name = stated != null ? stated : defaultName.get();
        Fields dutyFields = Fields.of(top.value(Lexicon.DUTY), Section.DUTY, Lexicon.DUTY, lexicon, faults);
        Duty duty = new Duty(dutySettings(dutyFields), cycle(dutyFields, logged));
        Fields motorFields = Fields.of(top.value(Lexicon.MOTOR), Section.MOTOR, Lexicon.MOTOR, lexicon, faults);
        Settings motor = settings(motorFields, Lexicon.MOTOR_KEYS);
        List<Fields> sections = new ArrayList<>(List.of(dutyFields));
        List<Stage> drive = new ArrayList<>();
        for (Node item : items(top, Lexicon.DRIVE)) {
            Fields fields = Fields.of(item, Section.DRIVE, stagePath(sections.size()), lexicon, faults);
            sections.add(fields);
            drive.add(new StageBinder(fields, lexicon, values, faults).bind());
        }
        List<Waiver> waivers = top.stated().containsKey(Lexicon.WAIVERS)
                ? new WaiverBinder(lexicon, values, faults).bind(top.value(Lexicon.WAIVERS))
                : List.of();
        Prefer prefer =
                settings(top, Map.of(Lexicon.PREFER.name(), Lexicon.PREFER)).get(Lexicon.PREFER);
        Design design = new Design(name, duty, drive, waivers, extras(top.value(Lexicon.EXTRAS)), motor, prefer);
        List<Objection> objections =
                faults.isEmpty() ? lexicon.vocabulary().objections(design, purpose) : despiteFaults(design, purpose);
        for (Objection objection : objections) {
            if (objection.stage() == Objection.MOTOR) {
                faults.add(motorFields.placeOf(objection.key()), Lexicon.MOTOR, objection.key(), objection.message());
            } else {
                place(objection, sections);
            }
        }
        notes.addAll(0, values.notes());
        return faults.isEmpty()
                ? new Entry.Readable(design, notes)
                : new Entry.Unreadable(name, faults.problems(), Entry.Extent.DESIGN);
    }

    /** The decimal mark that the design's own figures prove. */
    private DecimalMark provenMark() {
        if (proven == null) {
            MarkEvidence evidence = new MarkEvidence();
            Stream.of(Lexicon.DUTY, Lexicon.MOTOR, Lexicon.DRIVE)
                    .map(top::value)
                    .forEach(evidence::add);
            proven = evidence.mark(DecimalMark.UNKNOWN);
        }
        return proven;
    }

    private Settings dutySettings(Fields fields) {
        if (!Quantities.isInYears(fields.value(Duty.LIFE.name()))) {
            return settings(fields, Lexicon.DUTY_KEYS);
        }
        Map<String, Key<?>> keys = new HashMap<>(Lexicon.DUTY_KEYS);
        keys.put(Duty.LIFE.name(), Quantities.LIFE_IN_YEARS);
        Settings settings = settings(fields, keys);
        Double years = settings.find(Quantities.LIFE_IN_YEARS);
        if (years == null) {
            return settings;
        }
        int days = settings.get(Duty.DAYS_PER_YEAR);
        double hours = settings.get(Duty.HOURS_PER_DAY);
        double life = Rounding.settle(years * days * hours);
        notes.add(Message.of("read.note.years", "years", years, "days", days, "hours", hours, "life", life));
        Stream.<Key<?>>of(Duty.DAYS_PER_YEAR, Duty.HOURS_PER_DAY)
                .filter(key -> !settings.has(key))
                .forEach(key -> notes.add(Message.of("read.note.years.default", "key", key.name())));
        return settings.with(Duty.LIFE, life);
    }

    private Settings settings(Fields fields, Map<String, Key<?>> keys) {
        Map<String, Object> settings = new LinkedHashMap<>();
        fields.stated().forEach((name, field) -> {
            Key<?> key = keys.get(name);
            Object value = key == null ? null : values.stored(field.value(), List.of(key), fields.path());
            if (value != null) {
                settings.put(name, value);
            }
        });
        return new Settings(settings);
    }

    private List<Segment> cycle(Fields duty, @Nullable LoggedCycle logged) {
        if (logged != null) {
            notes.addAll(logged.readings());
            if (!items(duty, Lexicon.CYCLE).isEmpty()) {
                notes.add(Message.of("read.log.replaces"));
            }
            return logged.segments();
        }
        List<Segment> cycle = new ArrayList<>();
        int number = 0;
        for (Node item : items(duty, Lexicon.CYCLE)) {
            Fields fields = Fields.of(item, Section.SEGMENT, "duty.cycle." + ++number, lexicon, faults);
            Settings settings = settings(fields, Lexicon.SEGMENT_KEYS);
            Double speed = required(Segment.SPEED, settings, fields);
            Double time = required(Segment.TIME, settings, fields);
            // Only a pause may leave its torque out: a running segment without one would count as unloaded.
            if (speed != null && speed != 0) {
                required(Segment.TORQUE, settings, fields);
            }
            if (speed != null && time != null) {
                cycle.add(new Segment(settings.get(Segment.TORQUE), speed, time));
            }
        }
        return cycle;
    }

    private @Nullable Double required(Key<Double> key, Settings settings, Fields fields) {
        Double value = settings.find(key);
        if (value == null
                && !faults.spoilsAll(fields.path())
                && !faults.spoilsAll(Faults.path(fields.path(), key.name()))) {
            faults.add(
                    fields.place(), fields.path(), key.name(), Message.of("read.segment.missing", "key", key.name()));
        }
        return value;
    }

    private static List<Node> items(Fields fields, String key) {
        List<Node> items = fields.value(key).asList();
        checkLength(key, items.size(), fields.place());
        return items;
    }

    private Map<String, String> extras(Node node) {
        Map<String, String> extras = new LinkedHashMap<>();
        Map<String, Place> seen = new HashMap<>();
        for (Node.Field field : Fields.entries(node, Lexicon.EXTRAS, faults)) {
            String key = Names.text(field.key());
            Place earlier = seen.putIfAbsent(key, field.place());
            if (earlier != null) {
                faults.add(field.place(), Lexicon.EXTRAS, Names.quoted(key), Fields.twice(key, earlier));
            }
            String text = values.text(field.value(), Lexicon.EXTRAS, key);
            extras.put(key, text == null ? "" : text);
        }
        return extras;
    }

    /** The objections to what could be read, without those that may only echo a problem already listed. */
    private List<Objection> despiteFaults(Design design, Purpose purpose) {
        if (faults.isFull()
                || faults.spoilsAll("")
                || faults.spoilsAll(Lexicon.DUTY)
                || faults.spoils("duty.cycle")
                || faults.spoils(Lexicon.MOTOR)
                || LOAD_KEYS.stream().anyMatch(key -> faults.spoils("duty." + key))) {
            return List.of();
        }
        Design sound = design;
        for (int number = 1; number <= design.drive().size(); number++) {
            sound = faults.spoils(stagePath(number)) ? sound.withStage(number, Stage.OPEN) : sound;
        }
        boolean driveSound = !faults.spoils(Lexicon.DRIVE);
        return lexicon.vocabulary().objections(sound, purpose).stream()
                .filter(objection -> objection.stage() == Objection.DUTY
                        ? !faults.spoils("duty." + objection.key())
                                && (driveSound || !objection.key().equals(Duty.MECHANISM.name()))
                        : !faults.spoilsAll(Lexicon.DRIVE) && !faults.spoils(stagePath(objection.stage())))
                .toList();
    }

    /** Puts an objection at its key, or else at the section that lacks the key. */
    private void place(Objection objection, List<Fields> sections) {
        String key = objection.key();
        int number = objection.stage();
        Fields section = number < sections.size() ? sections.get(number) : top;
        Fields duty = sections.get(Objection.DUTY);
        if (!section.stated().containsKey(key)
                && Lexicon.DUTY_KEYS.containsKey(key)
                && !lexicon.names(Section.DRIVE).contains(key)) {
            section = duty;
            number = Objection.DUTY;
        }
        boolean atDutyHead = number == Objection.DUTY && !duty.stated().containsKey(key);
        Place place = atDutyHead ? top.placeOf(Lexicon.DUTY).of(key) : section.placeOf(key);
        faults.add(place, number == Objection.DUTY ? Lexicon.DUTY : stagePath(number), key, objection.message());
    }

    private static String stagePath(int number) {
        return "drive." + number;
    }
}
