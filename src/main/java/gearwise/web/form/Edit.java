package gearwise.web.form;

import gearwise.advisor.Advisor;
import gearwise.design.Key;
import gearwise.design.Purpose;
import gearwise.design.read.InputLimits;
import gearwise.family.Family;
import gearwise.text.Language;
import gearwise.text.Texts;
import gearwise.units.UnitSystem;
import gearwise.web.http.Query;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What a button of the form did.
 *
 * @param focus the id of the element to go to; empty for the top of the page
 */
public record Edit(Form form, String focus) {
    /** The id of the result, which stands below the form on a narrow screen. */
    public static final String RESULT = "result";

    /** The buttons; each sends {@code VERB:ARGUMENT:ROW}. */
    private enum Verb {
        LANG,
        UNITS,
        LOAD,
        ADD,
        REMOVE,
        RAISE,
        LIMIT,
        /** Leaves the parts to a selection. */
        OPEN
    }

    public static Edit apply(String button, Form form, Advisor advisor) {
        String[] words = (button + "::").split(":", -1);
        Texts texts = form.texts();
        return switch (Query.choice(Form.EDIT, words[0], Verb.class)) {
            case LANG ->
                new Edit(form.in(advisor.texts(Query.choice(Query.LANG, words[1], Language.class), texts.units())), "");
            case UNITS ->
                new Edit(
                        form.in(advisor.texts(texts.language(), Query.choice(Query.UNITS, words[1], UnitSystem.class))),
                        "");
            case LOAD -> load(form, words[1]);
            case ADD -> add(form, Query.choice(Form.EDIT, words[1], Rows.class));
            case REMOVE -> move(form, Query.choice(Form.EDIT, words[1], Rows.class), words[2], false);
            case RAISE -> move(form, Query.choice(Form.EDIT, words[1], Rows.class), words[2], true);
            case LIMIT -> new Edit(form.withOption(Query.LIMIT, words[1]), RESULT);
            case OPEN -> open(form, advisor);
        };
    }

    public String address() {
        return form.address() + (focus.isEmpty() ? "" : "#" + focus);
    }

    private static Edit load(Form form, String id) {
        LoadKind load = LoadKind.ALL.stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow(() -> Query.noChoice(
                        Form.EDIT, id, LoadKind.ALL.stream().map(LoadKind::id).toList()));
        return new Edit(load.applyTo(form), "");
    }

    private static Edit add(Form form, Rows list) {
        List<Map<String, String>> rows = list.of(form.fields());
        if (list == Rows.STAGES && rows.isEmpty()) {
            rows.add(Map.of());
        }
        if (list != Rows.STAGES || rows.size() < InputLimits.STAGES) {
            rows.add(Map.of());
        }
        return new Edit(form.with(list, rows), list.anchor(rows.size()));
    }

    /** Takes a row out; a raised one goes back in, one place earlier. */
    private static Edit move(Form form, Rows list, String row, boolean raised) {
        List<Map<String, String>> rows = list.of(form.fields());
        int index = IntStream.range(0, rows.size())
                .filter(each -> row.equals(String.valueOf(each + 1)))
                .findFirst()
                .orElse(-1);
        if (index < 0) {
            return new Edit(form, "");
        }
        Map<String, String> taken = rows.remove(index);
        if (raised) {
            rows.add(Math.max(0, index - 1), taken);
        }
        return new Edit(form.with(list, rows), rows.isEmpty() ? "" : list.anchor(Math.max(1, index)));
    }

    /** Keeps the conditions and the own factors. A chain keeps its families, as does a part that moves the load. */
    private static Edit open(Form form, Advisor advisor) {
        FieldKeys keys = new FieldKeys(form);
        List<Map<String, String>> stages = Rows.STAGES.of(form.fields());
        for (int number = 1; number <= stages.size(); number++) {
            String prefix = Rows.STAGES.path(number) + ".";
            List<String> families = keys.families(number);
            Map<String, String> stage = stages.get(number - 1);
            stage.keySet()
                    .removeIf(name -> keys.of(prefix + name)
                            .filter(scoped -> scoped.key().role() == Key.Role.CONDITION)
                            .isEmpty());
            boolean linear = advisor.families().stream()
                    .anyMatch(family -> family.position() == Family.Position.LAST && families.contains(family.id()));
            if (!families.isEmpty() && (linear || stages.size() > 1)) {
                stage.put(Form.FAMILY, String.join(", ", families));
            }
        }
        return new Edit(form.with(Rows.STAGES, stages).with(Purpose.SELECT), RESULT);
    }
}
