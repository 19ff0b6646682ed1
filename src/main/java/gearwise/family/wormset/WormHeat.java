package gearwise.family.wormset;

import gearwise.design.Duty;
import gearwise.family.Housing;
import gearwise.family.Load;
import gearwise.family.StageSheet;
import gearwise.formulas.HeatBalance;
import gearwise.formulas.WormMesh;
import gearwise.text.Message;
import gearwise.text.Phrase;
import gearwise.units.Unit;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * How hot a worm set's housing runs.
 *
 * @param temperature in °C: the measured one, else the estimate
 * @param cooling what would hold the housing at its limit
 */
record WormHeat(double temperature, Message cooling) {
    private static final Message NO_COOLING = Message.of("worm-set.cooling.none");

    static WormHeat of(StageSheet sheet, double centreDistance, double efficiency) {
        Load load = sheet.load();
        sheet.source("");
        double loss = sheet.formula(
                "powerLoss",
                Unit.WATT,
                WormMesh.powerLoss(load.torque(), load.outputSpeed(), efficiency),
                "T · n2 · 2π/60 · (1/η − 1)",
                "{} · {} · 2π/60 · (1/{} − 1)",
                load.torque(),
                load.outputSpeed(),
                efficiency);
        Double measured = sheet.statedDrive(Housing.TEMPERATURE);
        if (measured != null) {
            return new WormHeat(sheet.value("housingTemperature", Unit.CELSIUS, measured), NO_COOLING);
        }
        sheet.source("Shigley, chapter 15 (AGMA heat balance)");
        sheet.reading("worm-set.reading.heat");
        boolean fan = sheet.drive(WormKeys.FAN);
        double transfer = sheet.formula(
                "heatTransfer",
                Unit.NONE,
                HeatBalance.coefficient(load.inputSpeed(), fan),
                "c · (n1 / k + 0.13)",
                "{} · ({} / {} + 0.13)",
                HeatBalance.COEFFICIENT_UNIT,
                load.inputSpeed(),
                HeatBalance.speedDivisor(fan));
        Double statedArea = sheet.statedDrive(Housing.AREA);
        double area = statedArea != null
                ? sheet.value("housingArea", Unit.M2, statedArea)
                : sheet.formula(
                        "housingArea",
                        Unit.M2,
                        HeatBalance.leastArea(centreDistance),
                        "43.2 in² · (a / 25.4)^1.7",
                        "43.2 in² · ({} / 25.4)^1.7",
                        centreDistance);
        double ambient = sheet.duty(Duty.AMBIENT);
        double share = sheet.duty(Duty.DUTY_CYCLE) / 100;
        double temperature = sheet.formula(
                "housingTemperature",
                Unit.CELSIUS,
                HeatBalance.temperature(ambient, loss * share, transfer, area),
                "ϑa + Pv · ED / (h · A)",
                "{} + {} · {} / ({} · {})",
                ambient,
                loss,
                share,
                transfer,
                area);
        return new WormHeat(temperature, cooling(sheet, loss, transfer, area));
    }

    private static Message cooling(StageSheet sheet, double loss, double transfer, double area) {
        Load load = sheet.load();
        double ambient = sheet.duty(Duty.AMBIENT);
        double share = sheet.duty(Duty.DUTY_CYCLE) / 100;
        double hottest = sheet.limit("hottestHousing");
        if (ambient >= hottest) {
            return NO_COOLING;
        }
        double needed = sheet.formula(
                "requiredHousingArea",
                Unit.M2,
                HeatBalance.area(loss * share, transfer, hottest - ambient),
                "Pv · ED / (h · (ϑmax − ϑa))",
                "{} · {} / ({} · ({} − {}))",
                loss,
                share,
                transfer,
                hottest,
                ambient);
        double torque = sheet.formula(
                "thermalTorque",
                Unit.NM,
                load.torque() * area / needed,
                "T · A / Areq",
                "{} · {} / {}",
                load.torque(),
                area,
                needed);
        double dutyCycle = sheet.formula(
                "thermalDutyCycle",
                Unit.PERCENT,
                100 * Math.min(1, share * area / needed),
                "100 · min(1, ED · A / Areq)",
                "100 · min(1, {} · {} / {})",
                share,
                area,
                needed);
        // Rounded to the safe side, so that a figure copied from the remedy passes.
        return Message.of(
                "worm-set.cooling",
                "area",
                rounded(needed, Unit.M2, RoundingMode.UP),
                "torque",
                rounded(torque, Unit.NM, RoundingMode.DOWN),
                "dutyCycle",
                rounded(dutyCycle, Unit.PERCENT, RoundingMode.DOWN));
    }

    private static Phrase rounded(double value, Unit unit, RoundingMode side) {
        return texts -> texts.quantity(
                BigDecimal.valueOf(value).round(new MathContext(3, side)).doubleValue(), unit);
    }
}
