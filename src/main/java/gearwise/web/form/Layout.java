package gearwise.web.form;

import gearwise.design.Duty;
import gearwise.design.Key;
import gearwise.design.MotorKeys;
import gearwise.design.Prefer;
import gearwise.design.Problem;
import gearwise.design.Purpose;
import gearwise.design.Segment;
import gearwise.text.Spelling;
import gearwise.text.Texts;
import gearwise.web.http.Reporter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A form's fields in the order to show them: only those that its load and its families take, and all that are stated.
 *
 * @param loadFolds the mechanism's further fields
 * @param preference the merit that leads a selection; empty for a review that states none
 * @param folds the rest of the duty
 * @param troubled the fields that have a problem
 */
public record Layout(
        Field name,
        LoadKind load,
        List<Field> loadFields,
        List<List<Field>> segments,
        List<Fold> loadFolds,
        List<Field> preference,
        List<StageCard> stages,
        Fold motor,
        List<Field> operation,
        List<Fold> folds,
        List<List<Field>> waivers,
        Fold titleBlock,
        List<Field> troubled) {
    private static final List<Key<?>> OPERATION = List.of(
            Duty.SHOCKS, Duty.HOURS_PER_DAY, Duty.STARTS_PER_HOUR, Duty.DUTY_CYCLE, Duty.SELF_LOCKING, Duty.BRAKE);
    private static final List<Key<?>> SURROUNDINGS = List.of(Duty.AMBIENT, Duty.ALTITUDE, Duty.ENVIRONMENT);
    private static final List<Key<?>> SHAFT =
            List.of(Duty.ELEMENT, Duty.ELEMENT_DIAMETER, Duty.RADIAL_LOAD, Duty.AXIAL_LOAD);

    /** These say what the load is, so each stands with its kind of load or nowhere. */
    private static final List<Key<?>> OF_THE_LOAD =
            List.of(Duty.OUTPUT_TORQUE, Duty.OUTPUT_POWER, Duty.OUTPUT_SPEED, Duty.MECHANISM);

    private static final Map<String, String> TITLE_WORDING =
            Map.of("checked-by", "checkedBy", "sign-off", "approvedBy");

    public static Layout of(Form form, List<Problem> problems) {
        Texts texts = form.texts();
        FieldKeys keys = new FieldKeys(form);
        Fields fields = new Fields(form, keys, problems);
        LoadKind load = LoadKind.of(form);
        Field name = fields.worded(Form.NAME, "key.name", Field.Line.PLAIN);
        List<Field> loadFields = new ArrayList<>(
                fields.ofMotor(load.equals(LoadKind.MOTOR) ? List.of(MotorKeys.POWER, MotorKeys.TORQUE) : List.of()));
        loadFields.addAll(fields.ofDuty(load.mainKeys()));
        List<List<Field>> segments = rows(
                form,
                Rows.SEGMENTS,
                prefix -> Segment.KEYS.stream()
                        .map(key -> fields.of(prefix + key.name(), key, "web.segment", null))
                        .toList());
        loadFields.addAll(fields.ofDuty(List.of(Duty.INPUT_SPEED)));
        List<Fold> loadFolds = folds(new Fold(
                "mechanism",
                texts.of(load.mechanism() == null ? "web.fold.inertia" : "web.fold.mechanism"),
                fields.ofDuty(load.furtherKeys())));
        List<StageCard> stages = IntStream.rangeClosed(
                        1, Math.max(1, Rows.STAGES.of(form.fields()).size()))
                .mapToObj(number -> StageCard.of(number, form, keys, fields))
                .toList();
        Fold motor = new Fold("motor", texts.of("web.fold.motor"), fields.ofMotor(MotorKeys.ALL));
        List<Field> preference = preference(form, fields);
        List<Field> operation = fields.ofDuty(OPERATION);
        Fold surroundings = new Fold("surroundings", texts.of("web.fold.surroundings"), fields.ofDuty(SURROUNDINGS));
        Fold shaft = new Fold("shaft", texts.of("web.fold.shaft"), fields.ofDuty(SHAFT));
        Fold demands = new Fold(
                "demands",
                texts.of("web.fold.demands"),
                fields.ofDuty(Duty.GENERAL_KEYS.stream()
                        .filter(key -> !OF_THE_LOAD.contains(key))
                        .toList()));
        List<List<Field>> waivers = rows(
                form,
                Rows.WAIVERS,
                prefix -> List.of(
                        fields.worded(prefix + "rule", "web.waiver.rule", new Field.Line("", "rules")),
                        fields.worded(prefix + "reason", "web.waiver.reason", Field.Line.PLAIN)));
        Fold extras = new Fold("extras", texts.of("web.fold.extras"), fields.leftOver(Form.EXTRAS));
        Fold titleBlock = titleBlock(fields, texts);
        loadFields.addAll(fields.leftOver(path -> load.mechanism() == null || !path.equals(LoadKind.MECHANISM)));
        return new Layout(
                name,
                load,
                loadFields,
                segments,
                loadFolds,
                preference,
                stages,
                motor,
                operation,
                folds(demands, surroundings, shaft, extras),
                waivers,
                titleBlock,
                fields.troubled());
    }

    /** The title block's fields, for a page that has no other. */
    public static Fold titleBlock(Form form) {
        return titleBlock(new Fields(form, new FieldKeys(form), List.of()), form.texts());
    }

    /** Whether the design is only unfinished, and has nothing wrong in it. */
    public boolean isOnlyUnfinished() {
        return troubled.stream().allMatch(field -> field.text().isBlank());
    }

    /** A field's label with the row that it stands in. */
    public String place(Field field, Texts texts) {
        int stage = Rows.STAGES.numberOf(field.path());
        int segment = Rows.SEGMENTS.numberOf(field.path());
        int waiver = Rows.WAIVERS.numberOf(field.path());
        if (stage > 0 && stages.size() > 1) {
            return texts.of("report.stage", "number", stage) + ", " + field.label();
        } else if (segment > 0) {
            return texts.of("web.segment", "number", segment) + ", " + field.label();
        }
        return waiver > 0 ? texts.of("web.waiver", "number", waiver) + ", " + field.label() : field.label();
    }

    private static List<Field> preference(Form form, Fields fields) {
        if (form.purpose() == Purpose.REVIEW && form.text(Form.PREFER).isEmpty()) {
            return List.of();
        }
        Texts texts = form.texts();
        Map<String, String> merits = new LinkedHashMap<>();
        Spelling.all(Prefer.class).forEach(merit -> merits.put(merit, texts.of("choice.prefer." + merit)));
        String usual = texts.of("web.default", "value", texts.of("choice.prefer." + Spelling.of(Prefer.SIZE)));
        return List.of(fields.make(
                Form.PREFER,
                texts.of("key.prefer"),
                texts.of("web.prefer.help"),
                fields.menu(Form.PREFER, usual, merits)));
    }

    private static Fold titleBlock(Fields fields, Texts texts) {
        return new Fold(
                "title-block",
                texts.of("web.fold.titleBlock"),
                Reporter.TITLE_BLOCK.stream()
                        .map(option -> fields.worded(
                                option, "report.title." + TITLE_WORDING.getOrDefault(option, option), Field.Line.PLAIN))
                        .toList());
    }

    private static List<List<Field>> rows(Form form, Rows list, Function<String, List<Field>> row) {
        return IntStream.rangeClosed(1, list.of(form.fields()).size())
                .mapToObj(number -> row.apply(list.path(number) + "."))
                .toList();
    }

    private static List<Fold> folds(Fold... folds) {
        return Stream.of(folds).filter(fold -> !fold.fields().isEmpty()).toList();
    }
}
