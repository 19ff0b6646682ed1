package gearwise.web.form;

import gearwise.design.Design;
import gearwise.design.Duty;
import gearwise.design.Key;
import gearwise.design.MotorKeys;
import gearwise.design.Prefer;
import gearwise.design.Segment;
import gearwise.design.Settings;
import gearwise.design.Stage;
import gearwise.design.Vocabulary;
import gearwise.design.Waiver;
import gearwise.text.Spelling;
import gearwise.text.Texts;
import gearwise.units.Unit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes a design as the fields that read back as the same design. */
record DesignFields(Texts texts, Vocabulary vocabulary) {
    Map<String, String> of(Design design) {
        Map<String, String> fields = new LinkedHashMap<>();
        fields.put(Form.NAME, design.name());
        of(design.duty().settings(), Duty.KEYS).forEach((name, text) -> fields.put(Form.DUTY + name, text));
        of(design.motor(), MotorKeys.ALL).forEach((name, text) -> fields.put(Form.MOTOR + name, text));
        if (design.prefer() != Prefer.SIZE) {
            fields.put(Form.PREFER, Spelling.of(design.prefer()));
        }
        design.extras().forEach((name, text) -> fields.put(Form.EXTRAS + name, text));
        Map<String, String> all = Rows.SEGMENTS.replaced(
                fields, design.duty().cycle().stream().map(this::of).toList());
        all = Rows.STAGES.replaced(all, design.drive().stream().map(this::of).toList());
        return Rows.WAIVERS.replaced(
                all, design.waivers().stream().map(DesignFields::of).toList());
    }

    Map<String, String> of(Segment segment) {
        return of(
                Settings.NONE
                        .with(Segment.TORQUE, segment.outputTorque())
                        .with(Segment.SPEED, segment.outputSpeed())
                        .with(Segment.TIME, segment.time()),
                Segment.KEYS);
    }

    private Map<String, String> of(Stage stage) {
        Map<String, String> row = new LinkedHashMap<>();
        String part = stage.part();
        if (part != null) {
            row.put(Form.PART, part);
        } else if (!stage.families().isEmpty()) {
            row.put(Form.FAMILY, String.join(", ", stage.families()));
        }
        row.putAll(of(
                stage.settings(),
                Stream.concat(stage.families().stream(), vocabulary.families().stream())
                        .flatMap(family -> vocabulary.keys(family).stream())
                        .toList()));
        stage.factors()
                .forEach((name, value) ->
                        row.put(Form.FACTORS + name, Figures.write(value, Key.quantity(name, Unit.NONE), texts)));
        return row;
    }

    private static Map<String, String> of(Waiver waiver) {
        Map<String, String> row = new LinkedHashMap<>();
        row.put("rule", waiver.rule());
        row.put("reason", waiver.reason());
        return row;
    }

    private Map<String, String> of(Settings settings, List<Key<?>> keys) {
        Map<String, String> row = new LinkedHashMap<>();
        settings.stated().forEach((name, stored) -> {
            if (stored instanceof Double number) {
                row.put(name, Figures.write(number, FieldKeys.named(name, keys).orElseThrow(), texts));
            } else {
                row.put(name, stored instanceof Boolean flag ? Field.flagText(flag) : stored.toString());
            }
        });
        return row;
    }
}
