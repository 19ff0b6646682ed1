package gearwise.family.wormset;

import gearwise.design.Duty;
import gearwise.family.Housing;
import gearwise.family.StageSheet;
import gearwise.formulas.HeatBalance;
import gearwise.formulas.Warming;
import gearwise.units.Rounding;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a design states of its worm set, beside what would be usual. Each figure is null where it states none.
 *
 * @param estimatedTemperature in °C: what the heat balance gives for a housing that is measured
 * @param riseShare the measured rise over the estimated one, in per cent
 * @param areaMultiple the stated housing over a typical one
 * @param ratingMultiple the stated rating over that of the strongest stock set, scaled to this size
 */
public record WormClaims(
        @Nullable Double estimatedTemperature,
        @Nullable Double riseShare,
        @Nullable Double areaMultiple,
        @Nullable Double ratingMultiple) {

    /** Follows the heat on the sheet. */
    static WormClaims of(StageSheet sheet, WormTables tables, double centreDistance) {
        Double measured = sheet.statedDrive(Housing.TEMPERATURE);
        Double area = sheet.statedDrive(Housing.AREA);
        Double rating = sheet.statedDrive(WormKeys.CATALOG_TORQUE);
        double typical = HeatBalance.leastArea(centreDistance);
        Double estimate = null;
        Double share = null;
        if (measured != null) {
            double ambient = sheet.duty(Duty.AMBIENT);
            double running = new HeatCycle(
                            sheet.load(), Warming.timeConstant(sheet.limit("housingMinutesPerMm"), centreDistance))
                    .greatest();
            double rise = HeatBalance.temperature(
                    0,
                    running * Objects.requireNonNull(sheet.valueOf("powerLoss")),
                    HeatBalance.coefficient(
                            sheet.load().inputSpeed(), sheet.stage().settings().get(WormKeys.FAN)),
                    area == null ? typical : area);
            estimate = Rounding.settle(ambient + rise);
            share = Rounding.settle(100 * (measured - ambient) / rise);
        }
        return new WormClaims(
                estimate,
                share,
                area == null ? null : Rounding.settle(area / typical),
                rating == null ? null : Rounding.settle(rating / tables.strongest(centreDistance)));
    }
}
