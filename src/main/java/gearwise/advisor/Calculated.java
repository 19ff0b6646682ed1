package gearwise.advisor;

import gearwise.design.Stage;
import gearwise.family.Detail;
import gearwise.family.Family;
import gearwise.family.Figure;
import gearwise.family.Limits;
import gearwise.family.Load;
import gearwise.family.StageFact;
import gearwise.family.StageSheet;
import gearwise.text.Message;
import gearwise.units.Unit;
import org.jspecify.annotations.Nullable;

/** A stage that its family has calculated. Its part and its values are the terms that its findings may quote. */
record Calculated(Family family, StageSheet sheet, StageFact fact) implements Message.Terms {

    static Calculated of(Family family, Train train, int number, Load load, Limits limits) {
        Stage stage = train.stages().get(number - 1);
        StageSheet sheet =
                new StageSheet(number, train.size(), stage, train.machine().duty(), load, limits);
        double ratio = family.ratio(stage);
        sheet.value("outputTorque", Unit.NM, load.torque());
        sheet.value("inputSpeed", Unit.RPM, load.inputSpeed());
        sheet.value("ratio", Unit.NONE, ratio);
        sheet.formula("outputSpeed", Unit.RPM, load.outputSpeed(), "n1 / i", "{} / {}", load.inputSpeed(), ratio);
        return new Calculated(family, sheet, family.calculate(sheet));
    }

    @Nullable
    Double value(String name) {
        return sheet.valueOf(name);
    }

    @Override
    public @Nullable Object get(String name) {
        if (name.equals("part")) {
            return sheet.part();
        } else if (name.equals("stage")) {
            return sheet.number();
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
}
