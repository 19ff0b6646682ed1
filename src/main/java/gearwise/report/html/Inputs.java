package gearwise.report.html;

import gearwise.advisor.result.Review;
import gearwise.advisor.result.Selection;
import gearwise.design.Design;
import gearwise.design.Duty;
import gearwise.design.Key;
import gearwise.design.MotorKeys;
import gearwise.design.Stage;
import gearwise.design.Vocabulary;
import gearwise.family.Assumption;
import gearwise.report.Pair;
import gearwise.report.Picks;
import gearwise.text.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a design states and what was assumed for it, as rows to read. */
public final class Inputs {
    /** A longer duty cycle is read from its plot. */
    public static final int MOST_SEGMENTS_LISTED = 24;

    private Inputs() {}

    public static List<Pair> duty(Duty duty, Texts texts) {
        List<Pair> rows = new ArrayList<>();
        duty.settings()
                .stated()
                .forEach((name, stored) ->
                        row(Duty.KEYS, name, stored, "", texts).ifPresent(rows::add));
        if (!duty.cycle().isEmpty()) {
            rows.add(new Pair(
                    texts.of("html.cycle.count"), String.valueOf(duty.cycle().size())));
        }
        return rows;
    }

    /** The duty and the motor, for a page that has no room for their tables. */
    public static String inOneLine(Design design, Texts texts) {
        return Stream.concat(duty(design.duty(), texts).stream(), motor(design, texts).stream())
                .map(pair -> pair.label() + " " + pair.value())
                .collect(Collectors.joining(" · "));
    }

    public static List<Pair> motor(Design design, Texts texts) {
        return design.motor().stated().entrySet().stream()
                .flatMap(stated ->
                        row(MotorKeys.ALL, stated.getKey(), stated.getValue(), MotorKeys.SCOPE, texts).stream())
                .toList();
    }

    /** A stage's rows. One that is left open may hold the keys of any family. */
    public static List<Pair> stage(Stage stage, Vocabulary vocabulary, Texts texts) {
        List<Pair> rows = new ArrayList<>();
        if (stage.part() != null) {
            rows.add(new Pair(texts.of("key.part"), stage.part()));
        }
        List<String> families = stage.families().isEmpty() ? vocabulary.families() : stage.families();
        stage.settings()
                .stated()
                .forEach((name, stored) -> families.stream()
                        .flatMap(family -> row(vocabulary.keys(family), name, stored, family, texts).stream())
                        .findFirst()
                        .ifPresent(rows::add));
        stage.factors()
                .forEach(
                        (name, own) -> rows.add(new Pair(texts.of("html.ownFactor", "name", name), texts.number(own))));
        return rows;
    }

    public static List<Pair> assumptions(Review review, Texts texts) {
        return review.assumptions().stream()
                .sorted(Comparator.comparingInt(Assumption::stage))
                .map(assumed ->
                        new Pair(onStage(review, assumed.stage(), assumed.label(texts), texts), assumed.show(texts)))
                .toList();
    }

    public static List<Pair> assumptions(Selection selection, Texts texts) {
        return Picks.assumed(selection).stream()
                .map(assumed -> new Pair(assumed.label(texts), assumed.show(texts)))
                .toList();
    }

    public static List<Pair> extras(Design design) {
        return design.extras().entrySet().stream()
                .filter(extra -> !extra.getValue().isBlank())
                .map(extra -> new Pair(extra.getKey(), extra.getValue()))
                .toList();
    }

    /** The words, with their stage in front where the drive has several. */
    public static String onStage(Review review, int stage, String words, Texts texts) {
        return stage > 0 && review.stages().size() > 1
                ? texts.of("report.stage", "number", stage) + ": " + words
                : words;
    }

    public static String families(Stage stage, Texts texts) {
        return stage.families().isEmpty()
                ? texts.of("html.anyFamily")
                : stage.families().stream().map(id -> texts.of(id + ".name")).collect(Collectors.joining(", "));
    }

    private static Optional<Pair> row(List<Key<?>> keys, String name, Object stored, String scope, Texts texts) {
        return keys.stream()
                .filter(key -> key.name().equals(name))
                .filter(key -> key.kind() != Key.Kind.CHOICE || key.choices().contains(stored.toString()))
                .findFirst()
                .map(key -> new Pair(texts.scoped(scope, "key." + name), key.show(stored, scope, texts)));
    }
}
