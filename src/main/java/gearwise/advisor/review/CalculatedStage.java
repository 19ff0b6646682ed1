package gearwise.advisor.review;

import gearwise.design.Key;
import gearwise.design.Settings;
import gearwise.design.Stage;
import gearwise.family.Detail;
import gearwise.family.Family;
import gearwise.family.Figure;
import gearwise.family.Limits;
import gearwise.family.Load;
import gearwise.family.StageFact;
import gearwise.family.StageSheet;
import gearwise.text.Message;
import gearwise.text.Texts;
import gearwise.units.Unit;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A stage that its family has calculated. Its part and its values are the terms that its findings may quote. */
public record CalculatedStage(Family family, StageSheet sheet, StageFact fact, Settings duty, Settings motor)
        implements Message.Terms {

    public static CalculatedStage of(Family family, Train train, int number, Load load, Limits limits) {
        Stage stage = train.stages().get(number - 1);
        StageSheet sheet =
                new StageSheet(number, train.size(), stage, train.machine().duty(), load, train.motor(), limits);
        double ratio = family.ratio(stage);
        sheet.value("outputTorque", Unit.NM, load.torque());
        sheet.value("inputSpeed", Unit.RPM, load.inputSpeed());
        sheet.value("ratio", Unit.NONE, ratio);
        sheet.formula("outputSpeed", Unit.RPM, load.outputSpeed(), "n1 / i", "{} / {}", load.inputSpeed(), ratio);
        return new CalculatedStage(
                family,
                sheet,
                family.calculate(sheet),
                train.machine().duty(),
                train.design().motor());
    }

    public @Nullable Double value(String name) {
        return sheet.valueOf(name);
    }

    @Override
    public @Nullable Object get(String name) {
        if (name.equals("part")) {
            return sheet.part();
        } else if (name.equals("stage")) {
            return sheet.number();
        } else if (name.startsWith(Texts.HAS)) {
            return has(name.substring(Texts.HAS.length())) ? true : null;
        }
        Figure figure = sheet.figure(name);
        if (figure != null) {
            return figure.quantity();
        }
        return sheet.details().stream()
                .filter(detail -> detail.name().equals(name))
                .map(Detail::value)
                .findFirst()
                .orElse(null);
    }

    /** Whether the design states a key, as anything but "no"; or, for {@code key=one,other}, has one of those choices. */
    private boolean has(String what) {
        String[] keyAndChoices = what.split("=", 2);
        List<String> choices = keyAndChoices.length == 2 ? List.of(keyAndChoices[1].split(",")) : List.of();
        for (Key<?> key : family.keys()) {
            if (key.name().equals(keyAndChoices[0]) && !choices.isEmpty()) {
                return choices.contains(String.valueOf(sheet.stage().settings().stored(key)));
            }
        }
        return Stream.of(sheet.stage().settings(), motor, duty)
                .map(settings -> settings.stated().get(keyAndChoices[0]))
                .anyMatch(stored -> stored != null
                        && (choices.isEmpty() ? !stored.equals(false) : choices.contains(stored.toString())));
    }
}
