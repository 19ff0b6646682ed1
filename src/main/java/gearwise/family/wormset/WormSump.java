package gearwise.family.wormset;

import gearwise.design.Duty;
import gearwise.design.Settings;
import gearwise.family.Housing;
import gearwise.family.StageSheet;
import gearwise.formulas.HeatBalance;
import gearwise.formulas.Warming;
import gearwise.formulas.WormMesh;
import gearwise.formulas.strength.GearOil;
import gearwise.formulas.strength.WormGeometry;
import gearwise.text.Spelling;
import gearwise.units.Rounding;
import gearwise.units.Unit;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The oil bath of a pair that DIN 3996 rates: as measured, else by the standard's fit, else by a heat balance. */
final class WormSump {
    /** A share of the torque that stands for none. */
    private static final double IDLE = 1e-9;

    private final StageSheet sheet;
    private final WormGeometry worm;
    private final GearOil oil;
    private final DoubleUnaryOperator standardLoss;
    private final double ambient;
    private final double limit;
    private final @Nullable Double measured;
    private final @Nullable Double statedArea;
    private final boolean fan;
    private final boolean byFit;
    private final double share;

    /** The loss is in W for a torque. */
    WormSump(StageSheet sheet, WormGeometry worm, GearOil oil, DoubleUnaryOperator standardLoss) {
        this.sheet = sheet;
        this.worm = worm;
        this.oil = oil;
        this.standardLoss = standardLoss;
        this.ambient = sheet.duty(Duty.AMBIENT);
        this.limit = sheet.limit(Spelling.of(oil.base()) + "SumpLimit");
        this.measured = sheet.statedDrive(Housing.TEMPERATURE);
        this.statedArea = sheet.statedDrive(Housing.AREA);
        this.fan = measured == null && sheet.drive(WormKeys.FAN);
        this.byFit = statedArea == null
                && within(worm.centreDistance(), "Size")
                && within(sheet.load().inputSpeed(), "Speed")
                && within(worm.ratio(), "Ratio");
        double timeConstant = Warming.timeConstant(sheet.limit("housingMinutesPerMm"), worm.centreDistance());
        double torque = sheet.load().torque();
        this.share = new HeatCycle(sheet.load(), timeConstant, continuousRise(IDLE * torque) / continuousRise(torque))
                .greatest();
    }

    /** The temperature that the wear is rated at. Cold air earns no credit, and an oil over its limit is a finding of its own. */
    double working(double torque) {
        double air = Math.max(ambient, Settings.NONE.get(Duty.AMBIENT));
        return Math.min(limit, measured != null ? Math.max(measured, air) : air + rise(torque));
    }

    WormStrength.Sump write() {
        double torque = sheet.load().torque();
        double temperature;
        if (measured != null) {
            sheet.source("");
            temperature = sheet.value("housingTemperature", Unit.CELSIUS, Math.max(measured, ambient));
        } else if (byFit) {
            sheet.reading("worm-set.reading.sumpFit");
            temperature = sheet.formula(
                    "housingTemperature",
                    Unit.CELSIUS,
                    ambient + rise(torque),
                    "ϑa + (a1 · T / (a/63)³ + a0) · a2 · s",
                    "{} + {} · {}",
                    ambient,
                    rise(torque) / share,
                    share);
        } else {
            sheet.source("Shigley, chapter 15 (AGMA heat balance)");
            sheet.reading("worm-set.reading.sumpBalance");
            temperature = sheet.formula(
                    "housingTemperature",
                    Unit.CELSIUS,
                    ambient + rise(torque),
                    "ϑa + Pv · s / (h · A)",
                    "{} + {} · {} / ({} · {})",
                    ambient,
                    loss(torque),
                    share,
                    transfer(),
                    sheet.value("housingArea", Unit.M2, area()));
        }
        sheet.source(DinRating.METHOD);
        // The standard divides two temperatures in °C, which means nothing near freezing.
        double safety = WormDuty.safety(
                sheet, "sumpSafety", "ϑlim / ϑS", limit, Math.max(1, temperature), sheet.limit("leastSumpSafety"));
        boolean guessed = measured == null && statedArea == null && !byFit && ambient <= limit;
        double inLarge = Rounding.settle(ambient + (temperature - ambient) / sheet.limit("largestHousing"));
        return new WormStrength.Sump(oil.base(), temperature, limit, safety, guessed, inLarge);
    }

    private double rise(double torque) {
        return share * continuousRise(torque);
    }

    /** The fit knows only the standard's losses, so it grows with greater ones. */
    private double continuousRise(double torque) {
        return byFit
                ? oil.sumpRise(torque, worm.centreDistance(), sheet.load().inputSpeed(), worm.ratio(), fan)
                        * loss(torque)
                        / standardLoss.applyAsDouble(torque)
                : HeatBalance.temperature(0, loss(torque), transfer(), area());
    }

    /** A stated efficiency that is lower than the calculated one heats the oil more. */
    private double loss(double torque) {
        Double stated = sheet.statedDrive(WormKeys.EFFICIENCY);
        double calculated = standardLoss.applyAsDouble(torque);
        return stated == null
                ? calculated
                : Math.max(calculated, WormMesh.powerLoss(torque, sheet.load().outputSpeed(), stated));
    }

    private double transfer() {
        return HeatBalance.coefficient(sheet.load().inputSpeed(), fan);
    }

    private double area() {
        return statedArea != null ? statedArea : HeatBalance.leastArea(worm.centreDistance());
    }

    private boolean within(double value, String range) {
        return value >= sheet.limit("sumpFitLeast" + range) && value <= sheet.limit("sumpFitGreatest" + range);
    }
}
