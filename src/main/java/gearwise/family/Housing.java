package gearwise.family;

import gearwise.design.Key;
import gearwise.units.Unit;

/** The keys that describe the housing of a worm drive. */
public final class Housing {
    public static final Key<Double> TEMPERATURE =
            Key.quantity("housingTemperature", Unit.CELSIUS).within(-273.15, 1000);
    public static final Key<Double> AREA = Key.quantity("housingArea", Unit.M2);
    public static final Key<Boolean> FAN = Key.flag("fan").byDefault(false);

    private Housing() {}
}
