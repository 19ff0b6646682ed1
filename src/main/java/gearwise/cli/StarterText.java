package gearwise.cli;

import gearwise.design.Design;
import gearwise.design.Duty;
import gearwise.design.Key;
import gearwise.design.Mechanism;
import gearwise.design.MotorKeys;
import gearwise.design.Settings;
import gearwise.design.Stage;
import gearwise.family.Family;
import gearwise.report.Terminal;
import gearwise.report.Trees;
import gearwise.text.Texts;
import gearwise.units.Numbers;
import gearwise.units.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A starter design as YAML: each key under its help line, and each key that it leaves unstated as a comment. */
final class StarterText {
    private static final String INDENT = "  ";
    private static final String HELP = INDENT + "# ";

    private final Family family;
    private final Design design;
    private final Texts texts;
    private final List<String> lines = new ArrayList<>();

    StarterText(Family family, Design design, Texts texts) {
        this.family = family;
        this.design = design;
        this.texts = texts;
    }

    String text() {
        for (String key : List.of("title", "use", "units")) {
            lines.addAll(Terminal.wrap(texts.of("cli.init." + key, "family", design.name()), "# ", "# "));
        }
        Settings duty = design.duty().settings();
        Stage stage = design.drive().get(0);
        List<Key<?>> dutyKeys = dutyKeys(duty.find(Duty.MECHANISM));
        lines.addAll(List.of("", "name: " + texts.of("cli.init.name"), "", "duty:"));
        stated(dutyKeys, duty, "");
        lines.addAll(List.of("", HELP + texts.of("cli.init.further")));
        unstated(dutyKeys, duty, "");
        lines.addAll(List.of("", "# " + texts.of("key.motor.help"), "motor:"));
        unstated(MotorKeys.ALL, Settings.NONE, MotorKeys.SCOPE);

        lines.addAll(List.of("", "drive:", INDENT + "family: " + family.id()));
        if (stage.part() != null) {
            entry(
                    INDENT + Trees.yaml(Map.of("part", stage.part())).strip(),
                    texts.of("cli.init.part", "family", family.id()));
        }
        stated(family.keys(), stage.settings(), family.id());
        lines.addAll(List.of("", HELP + texts.of("cli.init.further")));
        unstated(family.keys(), stage.settings(), family.id());
        if (!family.factors().isEmpty()) {
            entry(
                    HELP + "factors: {" + family.factors().get(0) + ": 1.1}",
                    texts.of("key.factors.help") + " " + texts.of("cli.init.factors", "choices", family.factors()));
        }
        lines.add("");
        entry("# prefer: size", texts.of("key.prefer.help"));
        lines.addAll(List.of("", "# waivers:", "#   - {rule: RULE-ID, reason: " + texts.of("cli.init.reason") + "}"));
        return String.join("\n", lines) + "\n";
    }

    private static List<Key<?>> dutyKeys(@Nullable Mechanism mechanism) {
        List<Key<?>> keys = new ArrayList<>(Duty.GENERAL_KEYS);
        if (mechanism != null) {
            keys.addAll(mechanism.requiredKeys());
            keys.addAll(mechanism.optionalKeys());
        }
        return keys;
    }

    private void stated(List<Key<?>> keys, Settings settings, String scope) {
        settings.stated()
                .forEach((name, stored) -> keys.stream()
                        .filter(key -> key.name().equals(name))
                        .forEach(key -> entry(INDENT + name + ": " + value(key, stored), help(key, scope))));
    }

    private void unstated(List<Key<?>> keys, Settings settings, String scope) {
        for (Key<?> key : keys) {
            Object fallback = key.fallback();
            if (!settings.has(key)) {
                entry(HELP + key.name() + ":" + (fallback == null ? "" : " " + value(key, fallback)), help(key, scope));
            }
        }
    }

    /** The key on the left, and its help as a comment on the right. */
    private void entry(String left, String help) {
        String margin = " ".repeat(34);
        lines.addAll(Terminal.wrap(
                help, left + margin.substring(Math.min(left.length(), margin.length() - 1)) + "# ", margin + "# "));
    }

    private String help(Key<?> key, String scope) {
        String help = texts.scoped(scope, "key." + key.name() + ".help");
        if (key.kind() == Key.Kind.CHOICE) {
            return help + " (" + String.join(" | ", key.choices()) + ")";
        }
        return key.kind() == Key.Kind.FLAG
                ? help + " (yes | no)"
                : key.unit() == Unit.NONE ? help : help + " [" + key.unit().symbol() + "]";
    }

    private static String value(Key<?> key, Object stored) {
        if (stored instanceof Double number) {
            return (Numbers.plain(number) + " "
                            + (key.unit() == Unit.PER_HOUR ? "" : key.unit().symbol()))
                    .strip();
        }
        return stored instanceof Boolean flag ? (flag ? "yes" : "no") : stored.toString();
    }
}
