package gearwise.family.ratedunit;

import gearwise.catalog.makers.RatedPart;
import gearwise.catalog.makers.RatedRow;
import gearwise.design.Duty;
import gearwise.family.Load;
import gearwise.family.StageSheet;
import gearwise.family.Timeline;
import gearwise.family.common.TableRating;
import gearwise.formulas.LoadProfile;
import gearwise.formulas.Rotation;
import gearwise.formulas.ThermalRating;
import gearwise.units.Rounding;
import gearwise.units.Unit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Holds a stage against its table's thermal rating and duty cycle, where it has them. */
final class UnitHeat {
    private static final double SECONDS_A_MINUTE = 60;

    private final StageSheet sheet;
    private final RatedPart part;
    private final TableRating rating;

    UnitHeat(StageSheet sheet, RatedPart part, TableRating rating) {
        this.sheet = sheet;
        this.part = part;
        this.rating = rating;
    }

    RatedUnit.Heat write() {
        double torque = Rounding.settle(sheet.load().torque() * worstStretch());
        double ratedShare = part.rows().stream()
                .mapToDouble(row -> row.heat().dutyCycle())
                .min()
                .orElseThrow();
        Double byTorque = figure(RatedRow.Heat::torque);
        Double power = figure(RatedRow.Heat::power);
        boolean rated = byTorque != null || power != null;
        double share = rated || ratedShare < 100 ? dutyCycle() : 100;
        Double efficiency = sheet.valueOf("efficiency");
        Double listed = byTorque;
        if (power != null && efficiency != null) {
            double byPower = Rotation.torque(power * efficiency, rating.tableSpeed() / part.ratio());
            listed = byTorque == null ? byPower : Math.min(byTorque, byPower);
        }
        if (listed == null) {
            return new RatedUnit.Heat(torque, share, ratedShare, rated, null, null);
        }
        sheet.source(part.table().source());
        double thermal = sheet.value("thermalTorque", Unit.NM, listed);
        return new RatedUnit.Heat(
                torque, share, ratedShare, true, thermal, permissible(thermal, ratedShare < 100 ? 100 : share));
    }

    private double permissible(double thermal, double dutyCycle) {
        double air = ThermalRating.ambientFactor(
                sheet.duty(Duty.AMBIENT), sheet.limit("unitThermalAmbient"), sheet.limit("unitOil"));
        double pauses = ThermalRating.pauseFactor(Math.max(dutyCycle, sheet.limit("unitLeastDutyCycle")));
        double speed = rating.share() < 1 ? rating.tableSpeed() / rating.inputSpeed() : 1;
        sheet.source("");
        return sheet.formula(
                "permissibleThermalTorque",
                Unit.NM,
                thermal * air * pauses * speed,
                "Tth · fϑ · fED · n0 / n1",
                "{} · {} · {} · {}",
                thermal,
                air,
                pauses,
                speed);
    }

    /** How much more power a cycle's hardest stretch takes than its equivalent load, which light hours bring down. */
    private double worstStretch() {
        Load load = sheet.load();
        Timeline line = load.timeline();
        if (!line.stated()) {
            return 1;
        }
        double worst = new LoadProfile(line.powers(load.torque(), load.outputSpeed()), line.times())
                .greatestRootMeanSquare(sheet.limit("unitLongestRun") * SECONDS_A_MINUTE);
        return Math.max(1, Rounding.meeting(worst, 1.0));
    }

    private double dutyCycle() {
        Double run = sheet.load().timeline().longestRun();
        return run == null || Rounding.settle(run / SECONDS_A_MINUTE) > sheet.limit("unitLongestRun")
                ? 100
                : sheet.duty(Duty.DUTY_CYCLE);
    }

    /** Between a speed with a thermal rating and one without, the lowest that the part has counts. */
    private @Nullable Double figure(Function<RatedRow.Heat, @Nullable Double> ofHeat) {
        Double between = rating.figure(part.rows(), RatedRow::inputSpeed, row -> ofHeat.apply(row.heat()));
        if (between != null || part.nearest(rating.tableSpeed()).inputSpeed() == rating.tableSpeed()) {
            return between;
        }
        Double lowest = null;
        for (RatedRow row : part.rows()) {
            Double own = ofHeat.apply(row.heat());
            lowest = own != null && (lowest == null || own < lowest) ? own : lowest;
        }
        return lowest;
    }
}
