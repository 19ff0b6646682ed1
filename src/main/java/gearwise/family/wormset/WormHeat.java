package gearwise.family.wormset;

import gearwise.design.Duty;
import gearwise.family.Housing;
import gearwise.family.Load;
import gearwise.family.StageSheet;
import gearwise.family.Timeline;
import gearwise.formulas.HeatBalance;
import gearwise.formulas.OperatingTime;
import gearwise.formulas.Warming;
import gearwise.formulas.WormMesh;
import gearwise.text.Message;
import gearwise.units.Quantity;
import gearwise.units.Rounding;
import gearwise.units.Unit;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How hot a worm set's housing runs.
 *
 * @param temperature in °C: the measured one, else the estimate
 * @param inLargeHousing the estimate for the largest housing that is plausible
 * @param cooling what would hold the housing at its limit
 */
record WormHeat(double temperature, double inLargeHousing, Message cooling) {
    private static final String METHOD = "Shigley, chapter 15 (AGMA heat balance)";
    private static final Message NO_COOLING = Message.of("worm-set.cooling.none");

    static WormHeat of(WormStrength.Sump sump) {
        return new WormHeat(sump.temperature(), sump.inLargeHousing(), NO_COOLING);
    }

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
            return new WormHeat(sheet.value("housingTemperature", Unit.CELSIUS, measured), measured, NO_COOLING);
        }
        sheet.source(METHOD);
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
        return estimate(sheet, centreDistance, loss, transfer, area);
    }

    private static WormHeat estimate(
            StageSheet sheet, double centreDistance, double loss, double transfer, double area) {
        Load load = sheet.load();
        double ambient = sheet.duty(Duty.AMBIENT);
        sheet.source("");
        double perMm = sheet.limit("housingMinutesPerMm");
        double timeConstant = sheet.formula(
                "thermalTimeConstant",
                Unit.SECONDS,
                Warming.timeConstant(perMm, centreDistance),
                "60 · k · a",
                "60 · {} · {}",
                perMm,
                centreDistance);
        HeatCycle cycle = new HeatCycle(load, timeConstant);
        double share = share(sheet, cycle, timeConstant);
        sheet.source(METHOD);
        double temperature = sheet.formula(
                "housingTemperature",
                Unit.CELSIUS,
                HeatBalance.temperature(ambient, loss * share, transfer, area),
                "ϑa + Pv · s / (h · A)",
                "{} + {} · {} / ({} · {})",
                ambient,
                loss,
                share,
                transfer,
                area);
        if (load.timeline().stated()) {
            sheet.heatCurve(
                    () -> cycle.curve(sheet.number(), ambient, HeatBalance.temperature(0, loss, transfer, area)));
        }
        double inLarge = Rounding.settle(
                HeatBalance.temperature(ambient, loss * share, transfer, area * sheet.limit("largestHousing")));
        double hottest = sheet.limit("hottestHousing");
        if (ambient >= hottest) {
            return new WormHeat(temperature, inLarge, NO_COOLING);
        }
        double needed = sheet.formula(
                "requiredHousingArea",
                Unit.M2,
                HeatBalance.area(loss * share, transfer, hottest - ambient),
                "Pv · s / (h · (ϑmax − ϑa))",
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
        Double dutyCycle = thermalDutyCycle(sheet, cycle, share * area / needed, timeConstant);
        // Rounded to the safe side, so that a figure copied from the remedy passes.
        return new WormHeat(
                temperature,
                inLarge,
                Message.of(
                        dutyCycle == null ? "worm-set.cooling.unbroken" : "worm-set.cooling",
                        "area",
                        new Quantity(Rounding.up(needed), Unit.M2),
                        "torque",
                        new Quantity(Rounding.down(torque), Unit.NM),
                        "dutyCycle",
                        new Quantity(Rounding.down(Objects.requireNonNullElse(dutyCycle, 0.0)), Unit.PERCENT)));
    }

    /** Writes the share of the continuous rise that the duty reaches. */
    private static double share(StageSheet sheet, HeatCycle cycle, double timeConstant) {
        Timeline timeline = sheet.load().timeline();
        Double run = timeline.longestRun();
        if (timeline.stated() || run == null) {
            return sheet.value("heatShare", Unit.NONE, cycle.greatest());
        }
        double period = timeline.period();
        return sheet.formula(
                "heatShare",
                Unit.NONE,
                Warming.share(run, period, timeConstant),
                "(1 − e^(−trun/τ)) / (1 − e^(−tcycle/τ))",
                "(1 − e^(−{}/{})) / (1 − e^(−{}/{}))",
                run,
                timeConstant,
                period,
                timeConstant);
    }

    /** Writes the duty cycle that keeps the rise within a share of the continuous one; null for a drive that is never started. */
    private static @Nullable Double thermalDutyCycle(
            StageSheet sheet, HeatCycle cycle, double allowed, double timeConstant) {
        Timeline timeline = sheet.load().timeline();
        double period = timeline.period();
        if (allowed >= 1 && timeline.even()) {
            return sheet.formula(
                    "thermalDutyCycle", Unit.PERCENT, 100, "100 · min(1, smax)", "100 · min(1, {})", allowed);
        } else if (timeline.stated()) {
            double dutyCycle = sheet.duty(Duty.DUTY_CYCLE);
            double runShare = cycle.runShareFor(allowed);
            return sheet.formula(
                    "thermalDutyCycle",
                    Unit.PERCENT,
                    dutyCycle * runShare,
                    "ED · trun,max / trun",
                    "{} · {}",
                    dutyCycle,
                    runShare);
        } else if (sheet.duty(Duty.STARTS_PER_HOUR) == 0) {
            return null;
        }
        return sheet.formula(
                "thermalDutyCycle",
                Unit.PERCENT,
                OperatingTime.dutyCycle(Warming.runFor(allowed, period, timeConstant), period),
                "−100 · τ / tcycle · ln(1 − smax · (1 − e^(−tcycle/τ)))",
                "−100 · {} / {} · ln(1 − {} · (1 − e^(−{}/{})))",
                timeConstant,
                period,
                allowed,
                period,
                timeConstant);
    }
}
