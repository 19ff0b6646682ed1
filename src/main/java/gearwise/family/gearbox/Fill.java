package gearwise.family.gearbox;

import gearwise.design.Duty;
import gearwise.design.Environment;
import gearwise.family.StageSheet;

/** A row of the maker's lubricant table. */
public enum Fill {
    STANDARD,
    COLD,
    HOT,
    DAMP,
    FOOD;

    /** The row for damp sites is mineral and has no range of temperature, so it yields in frost and in heat. */
    static Fill of(StageSheet sheet) {
        Environment environment = sheet.duty(Duty.ENVIRONMENT);
        double ambient = sheet.duty(Duty.AMBIENT);
        if (environment == Environment.FOOD) {
            return FOOD;
        } else if (ambient < sheet.limit("sweColdestAmbient")) {
            return COLD;
        } else if (ambient > sheet.limit("sweHottestAmbient")) {
            return HOT;
        }
        return environment == Environment.DAMP && ambient >= sheet.limit("sweFrost") ? DAMP : STANDARD;
    }
}
