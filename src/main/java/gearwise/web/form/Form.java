package gearwise.web.form;

import gearwise.design.Design;
import gearwise.design.Entry;
import gearwise.design.Purpose;
import gearwise.design.Segment;
import gearwise.design.Vocabulary;
import gearwise.design.read.DesignReader;
import gearwise.design.read.InputLimits;
import gearwise.text.Message;
import gearwise.text.Refusal;
import gearwise.text.Spelling;
import gearwise.text.Texts;
import gearwise.web.http.Query;
import gearwise.web.http.Reporter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * All that the workbench knows, and so all that its address holds.
 *
 * @param fields each text as typed, under its path in a design file
 * @param options the title block, the limit on candidates and the variant of the load
 * @param texts the language and units that the fields are typed in
 */
public record Form(
        Map<String, String> fields, Map<String, String> options, Purpose purpose, Texts texts, Vocabulary vocabulary) {
    public static final String MODE = "mode";

    /** The parameter of a button that changes the form; see {@link Edit}. */
    public static final String EDIT = "do";

    /** The parameter of a candidate that is picked for a comparison. */
    public static final String PICK = "pick";

    static final String NAME = "name";
    static final String PREFER = "prefer";
    static final String DUTY = "duty.";
    static final String MOTOR = "motor.";
    static final String PART = "part";
    static final String FAMILY = "family";
    static final String FACTORS = "factors.";
    static final String EXTRAS = "extras.";

    private static final Set<String> NO_STATE = Set.of(MODE, EDIT, PICK, Query.LANG, Query.UNITS, Query.FORMAT);
    private static final Pattern UNNUMBERED_STAGE = Pattern.compile("^drive\\.(?!\\d)");

    /** The form that an address holds. Without a mode, it is a review if it can be one. */
    public static Form of(Query query, Texts texts, Vocabulary vocabulary) {
        Map<String, String> fields = new LinkedHashMap<>();
        Map<String, String> options = new LinkedHashMap<>();
        for (Map.Entry<String, String> parameter : query.parameters()) {
            String name = UNNUMBERED_STAGE.matcher(parameter.getKey()).replaceFirst("drive.1.");
            boolean option =
                    name.equals(Query.LIMIT) || name.equals(LoadKind.OPTION) || Reporter.TITLE_BLOCK.contains(name);
            String earlier =
                    NO_STATE.contains(name) ? null : (option ? options : fields).put(name, parameter.getValue());
            if (earlier != null && !earlier.equals(parameter.getValue())) {
                throw new Refusal(Message.of("web.query.twice", "name", name));
            }
        }
        options.values().removeIf(String::isBlank);
        List<Map<String, String>> stages = Rows.STAGES.of(fields);
        if (stages.size() > InputLimits.STAGES) {
            throw new Refusal(Message.of("read.limit.stages", "most", InputLimits.STAGES));
        }
        boolean named = !stages.isEmpty() && stages.stream().allMatch(stage -> stage.containsKey(PART));
        return new Form(
                tidy(fields), options, query.choice(MODE, named ? Purpose.REVIEW : Purpose.SELECT), texts, vocabulary);
    }

    public static Form of(Design design, Purpose purpose, Texts texts, Vocabulary vocabulary) {
        return new Form(
                tidy(new DesignFields(texts, vocabulary).of(design)),
                LoadKind.optionFor(design),
                purpose,
                texts,
                vocabulary);
    }

    /** The review of a candidate or a fix of this form's design. */
    public Form reviewing(Design design) {
        Map<String, String> changed = new LinkedHashMap<>(of(design, Purpose.REVIEW, texts, vocabulary).fields);
        if (text(NAME).isEmpty()) {
            changed.remove(NAME);
        }
        return new Form(changed, options, Purpose.REVIEW, texts, vocabulary);
    }

    /** The same design in another language or system of units. */
    public Form in(Texts other) {
        Map<String, String> changed = new LinkedHashMap<>(fields);
        FieldKeys keys = new FieldKeys(this);
        changed.replaceAll((path, text) -> keys.figureOf(path)
                .map(key -> Figures.rewrite(text, key, texts, other))
                .orElse(text));
        return new Form(changed, options, purpose, other, vocabulary);
    }

    public Entry read(DesignReader reader) {
        Map<String, String> explicit = new LinkedHashMap<>(fields);
        FieldKeys keys = new FieldKeys(this);
        explicit.replaceAll((path, text) -> keys.figureOf(path)
                .map(key -> Figures.explicit(text, key.unit(), texts))
                .orElse(text));
        // A stage that states nothing is open, and a cycle that states nothing is still a cycle.
        for (Rows list : List.of(Rows.STAGES, Rows.SEGMENTS)) {
            List<Map<String, String>> rows = list.of(fields);
            int counted = list == Rows.STAGES ? rows.size() : Math.min(1, rows.size());
            IntStream.rangeClosed(1, counted)
                    .filter(number -> rows.get(number - 1).isEmpty())
                    .forEach(number -> explicit.put(list.path(number), ""));
        }
        return LoadKind.of(this).completed(reader.readFields(explicit, purpose, texts.language()), this);
    }

    /** The parameters of its address. */
    public Map<String, String> parameters() {
        Map<String, String> parameters = new LinkedHashMap<>();
        parameters.put(MODE, Spelling.of(purpose));
        parameters.putAll(Query.parameters(texts));
        parameters.putAll(fields);
        parameters.putAll(options);
        return parameters;
    }

    /** Those of its parameters that no field shows. */
    public Map<String, String> hiddenParameters() {
        Map<String, String> hidden = new LinkedHashMap<>(parameters());
        hidden.keySet().retainAll(Set.of(Query.LANG, Query.UNITS, Query.LIMIT, LoadKind.OPTION, LoadKind.MECHANISM));
        if (LoadKind.of(this).mechanism() == null) {
            hidden.remove(LoadKind.MECHANISM);
        }
        return hidden;
    }

    public String address() {
        return "/design?" + Query.encode(parameters());
    }

    /** The stages alone, as a query. */
    public String drive() {
        return Query.encode(Rows.STAGES.replaced(Map.of(), Rows.STAGES.of(fields)));
    }

    public Form withDriveOf(Form other) {
        return with(Rows.STAGES, Rows.STAGES.of(other.fields));
    }

    /** The form with this cycle in place of its load. */
    public Form withCycle(List<Segment> cycle) {
        DesignFields writer = new DesignFields(texts, vocabulary);
        return LoadKind.CYCLE
                .applyTo(this)
                .with(Rows.SEGMENTS, cycle.stream().map(writer::of).toList());
    }

    public String text(String path) {
        return fields.getOrDefault(path, "");
    }

    /** Whether a selection has anything but the duty to keep to. */
    public boolean namesAPart() {
        return Rows.STAGES.of(fields).stream().anyMatch(stage -> stage.containsKey(PART));
    }

    public Form with(Purpose other) {
        return new Form(fields, options, other, texts, vocabulary);
    }

    Form with(Map<String, String> changed) {
        return new Form(changed, options, purpose, texts, vocabulary);
    }

    /** An empty text takes the option away. */
    Form withOption(String name, String text) {
        Map<String, String> changed = new LinkedHashMap<>(options);
        changed.put(name, text);
        changed.values().removeIf(String::isEmpty);
        return new Form(fields, changed, purpose, texts, vocabulary);
    }

    Form with(Rows list, List<Map<String, String>> rows) {
        return with(list.replaced(fields, rows));
    }

    /** Without blank fields, and with each list's rows counted from 1. */
    private static Map<String, String> tidy(Map<String, String> fields) {
        Map<String, String> tidy = new LinkedHashMap<>(fields);
        tidy.values().removeIf(String::isBlank);
        for (Rows list : Rows.values()) {
            tidy = list.replaced(tidy, list.of(fields));
        }
        return tidy;
    }
}
