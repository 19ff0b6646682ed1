package gearwise.web.form;

import gearwise.design.Key;
import gearwise.design.MotorKeys;
import gearwise.design.Problem;
import gearwise.text.Message;
import gearwise.text.Texts;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a form's fields, each with its problem, and remembers which it has made. */
final class Fields {
    /** The reader words these for a file; in a form, the field itself says what is missing. */
    private static final Map<String, String> FORM_WORDING = Map.of(
            "duty.needs", "web.needed",
            "read.segment.missing", "web.needed",
            "duty.noLoad", "web.needed.load",
            "drive.noPart", "web.needed.part");

    private final Form form;
    private final Texts texts;
    private final FieldKeys keys;
    private final List<Problem> problems;
    private final Map<String, Field> made = new LinkedHashMap<>();

    Fields(Form form, FieldKeys keys, List<Problem> problems) {
        this.form = form;
        this.texts = form.texts();
        this.keys = keys;
        this.problems = LoadKind.of(form).equals(LoadKind.MOTOR)
                ? problems.stream().map(Fields::atTheMotor).toList()
                : problems;
    }

    /** Where the motor stands for the load, it is the motor that is missing. */
    private static Problem atTheMotor(Problem problem) {
        String key = MotorKeys.POWER.name();
        return problem.message().key().equals("duty.noLoad")
                ? new Problem(problem.where(), key, Form.MOTOR + key, Message.of("web.needed.motor"))
                : problem;
    }

    Field make(String path, String label, String help, Field.Control control) {
        String problem = problems.stream()
                .filter(each -> each.path().equals(path))
                .map(each -> texts.of(reworded(each, label)))
                .collect(Collectors.joining(" "));
        Field field =
                new Field(path, label, help, form.options().getOrDefault(path, form.text(path)), control, problem);
        made.put(path, field);
        return field;
    }

    /** A field whose label is {@code WORDING} in the bundles, and whose help is {@code WORDING.help}. */
    Field worded(String path, String wording, Field.Control control) {
        return make(path, texts.of(wording), texts.has(wording + ".help") ? texts.of(wording + ".help") : "", control);
    }

    /** The duty's fields for those of the keys that have none yet. A mechanism may word a key its own way. */
    List<Field> ofDuty(List<Key<?>> wanted) {
        LoadKind load = LoadKind.of(form);
        return wanted.stream()
                .filter(key -> !made.containsKey(Form.DUTY + key.name()))
                .map(key -> of(Form.DUTY + key.name(), key, load.scope(), load.fallback(key)))
                .toList();
    }

    /** The motor's fields for those of the keys that have none yet. */
    List<Field> ofMotor(List<Key<?>> wanted) {
        return wanted.stream()
                .filter(key -> !made.containsKey(Form.MOTOR + key.name()))
                .map(key -> of(Form.MOTOR + key.name(), key, MotorKeys.SCOPE, key.fallback()))
                .toList();
    }

    /** @param fallback what holds while the field is empty, in its stored form */
    Field of(String path, Key<?> key, String scope, @Nullable Object fallback) {
        String wording = "key." + key.name();
        return make(
                path,
                texts.scoped(scope, wording),
                texts.scoped(scope, wording + ".help"),
                control(path, key, scope, fallback));
    }

    /** A menu that also offers whatever the address states, so that nothing is lost. */
    Field.Menu menu(String path, String blank, Map<String, String> choices) {
        Map<String, String> labels = new LinkedHashMap<>();
        labels.put("", blank);
        labels.putAll(choices);
        labels.putIfAbsent(form.text(path), form.text(path));
        return new Field.Menu(labels);
    }

    /** The stated fields under a path that have no place in the layout: a design must show all that it holds. */
    List<Field> leftOver(String prefix) {
        return leftOver(path -> path.startsWith(prefix));
    }

    List<Field> leftOver(Predicate<String> paths) {
        return form.fields().keySet().stream()
                .filter(path -> paths.test(path) && !made.containsKey(path))
                .toList()
                .stream()
                .map(this::ofPath)
                .toList();
    }

    /** Every problem, under the field that shows it; one that no field shows has an empty path. */
    List<Field> troubled() {
        Stream<Field> unplaced = problems.stream()
                .filter(problem -> !made.containsKey(problem.path()))
                .map(problem ->
                        new Field("", "", "", problem.path() + ".", Field.Line.PLAIN, texts.of(problem.message())));
        return Stream.concat(
                        made.values().stream().filter(field -> !field.problem().isEmpty()), unplaced)
                .toList();
    }

    private Field ofPath(String path) {
        if (path.contains("." + Form.FACTORS)) {
            return make(
                    path,
                    texts.of("html.ownFactor", "name", path.substring(path.lastIndexOf('.') + 1)),
                    "",
                    Field.Line.PLAIN);
        }
        return keys.of(path)
                .map(scoped -> of(path, scoped.key(), scoped.scope(), null))
                .orElseGet(() -> make(
                        path,
                        path.startsWith(Form.EXTRAS) ? path.substring(Form.EXTRAS.length()) : path,
                        "",
                        Field.Line.PLAIN));
    }

    private Field.Control control(String path, Key<?> key, String scope, @Nullable Object fallback) {
        if (FieldKeys.isNumber(key)) {
            String shown =
                    fallback instanceof Double number ? texts.number(key.unit().in(texts.units(), number)) : "";
            return new Field.Figure(
                    shown,
                    texts.symbol(key.unit()),
                    Figures.converted(form.text(path), key, texts),
                    key.range().least() < 0);
        }
        if (key.kind() == Key.Kind.TEXT) {
            return new Field.Line(fallback == null ? "" : fallback.toString(), null);
        }
        Map<String, String> choices = new LinkedHashMap<>();
        if (key.kind() == Key.Kind.FLAG) {
            Stream.of(true, false).forEach(flag -> choices.put(Field.flagText(flag), key.show(flag, scope, texts)));
        }
        key.choices().forEach(choice -> choices.put(choice, key.show(choice, scope, texts)));
        return menu(
                path,
                fallback == null
                        ? texts.of("web.notStated")
                        : texts.of("web.default", "value", key.show(fallback, scope, texts)),
                choices);
    }

    /** The message with the field's label in place of the key's name in a file. */
    private static Message reworded(Problem problem, String label) {
        Message message = problem.message();
        return new Message(FORM_WORDING.getOrDefault(message.key(), message.key()), name -> {
            Object term = message.terms().get(name);
            boolean ownKey = name.equals("key") && problem.key().equals(String.valueOf(term));
            return ownKey && !problem.path().contains("." + Form.FACTORS) ? label : term;
        });
    }
}
