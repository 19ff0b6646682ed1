package gearwise.family.common;

import gearwise.design.Key;
import gearwise.family.Housing;
import gearwise.family.StageSheet;
import gearwise.units.Unit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The housing of a complete gear unit, which its maker rates as it is built: only a measured temperature counts. */
public final class RatedHousing {
    public static final List<Key<?>> KEYS = List.of(Housing.TEMPERATURE, Housing.AREA, Housing.FAN);

    private RatedHousing() {}

    /** Writes the measured temperature in °C and returns it; null where there is none. */
    public static @Nullable Double measured(StageSheet sheet) {
        if (sheet.statedDrive(Housing.AREA) != null || Boolean.TRUE.equals(sheet.statedDrive(Housing.FAN))) {
            sheet.notChecked("housing.notChecked");
        }
        Double measured = sheet.statedDrive(Housing.TEMPERATURE);
        if (measured == null) {
            sheet.notChecked("housing.notEstimated");
        }
        sheet.source("");
        return measured == null ? null : sheet.value("housingTemperature", Unit.CELSIUS, measured);
    }
}
