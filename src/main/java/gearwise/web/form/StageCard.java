package gearwise.web.form;

import gearwise.design.Key;
import gearwise.design.Purpose;
import gearwise.design.Stage;
import gearwise.text.Texts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The fields of one stage.
 *
 * @param family the name of its family; empty while that is open
 * @param picture the address of its family's picture; empty where it has none
 */
public record StageCard(int number, String family, String picture, List<Field> fields, List<Fold> folds) {
    static StageCard of(int number, Form form, FieldKeys keys, Fields fields) {
        Texts texts = form.texts();
        String prefix = Rows.STAGES.path(number) + ".";
        List<String> families = keys.families(number);
        String family = families.size() == 1 ? families.get(0) : "";
        String name = family.isEmpty() ? "" : texts.of(family + ".name");
        Optional<Stage> part = keys.part(number);
        List<Field> main = new ArrayList<>();
        main.add(fields.worded(prefix + Form.PART, "key.part", new Field.Line("", "parts")));
        Map<String, String> names = new LinkedHashMap<>();
        form.vocabulary().families().forEach(id -> names.put(id, texts.of(id + ".name")));
        main.add(fields.worded(
                prefix + Form.FAMILY,
                "key.family",
                fields.menu(prefix + Form.FAMILY, part.isPresent() ? name : texts.of("html.anyFamily"), names)));
        List<Fold> folds = new ArrayList<>();
        if (!family.isEmpty()) {
            Map<String, Object> coded =
                    part.map(stage -> stage.settings().stated()).orElse(Map.of());
            Function<Set<Key.Role>, List<Field>> withRole = roles -> form.vocabulary().keys(family).stream()
                    .filter(key -> roles.contains(key.role()))
                    .map(key -> fields.of(
                            prefix + key.name(),
                            key,
                            family,
                            coded.getOrDefault(key.name(), fallback(key, form.purpose()))))
                    .toList();
            main.addAll(withRole.apply(Set.of(Key.Role.OPTION)));
            folds.add(new Fold(
                    prefix + "size",
                    texts.of("web.fold.size"),
                    withRole.apply(Set.of(Key.Role.SIZE, Key.Role.RATING))));
            folds.add(new Fold(
                    prefix + "installation",
                    texts.of("web.fold.installation"),
                    withRole.apply(Set.of(Key.Role.CONDITION))));
            folds.add(new Fold(
                    prefix + "own",
                    texts.of("key.factors"),
                    form.vocabulary().factors(family).stream()
                            .map(factor -> factor(prefix, factor, family, fields, texts))
                            .toList()));
            folds.removeIf(fold -> fold.fields().isEmpty());
        }
        main.addAll(fields.leftOver(prefix));
        String picture = "/pictures/" + family + ".svg";
        boolean pictured = StageCard.class.getResource("/gearwise/web/static" + picture) != null;
        return new StageCard(number, name, pictured ? picture : "", main, folds);
    }

    /** A selection tries each value of an option, and a size comes with the part. */
    private static @Nullable Object fallback(Key<?> key, Purpose purpose) {
        return purpose == Purpose.SELECT && key.role() != Key.Role.CONDITION ? null : key.fallback();
    }

    private static Field factor(String prefix, String factor, String family, Fields fields, Texts texts) {
        Field.Figure line = new Field.Figure(texts.of("web.fromTable"), "", "", false);
        return fields.make(prefix + Form.FACTORS + factor, texts.scoped(family, "value." + factor), "", line);
    }
}
