package gearwise.family.plasticspur;

import gearwise.design.Duty;
import gearwise.family.StageSheet;
import gearwise.family.atlanta.Atlanta;
import gearwise.family.atlanta.BearingForces;
import gearwise.family.atlanta.GearPair;
import gearwise.family.common.ShaftBearings;
import gearwise.text.Message;
import gearwise.text.Spelling;
import gearwise.units.Rounding;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Works one plastic spur stage out: names its gears, then writes geometry, temperatures and strength. */
final class PlasticCalculation {
    private PlasticCalculation() {}

    static PlasticPair of(StageSheet sheet, PlasticTables tables, GearPair pair) {
        Mate mate = sheet.drive(PlasticKeys.MATE);
        List<Integer> notInStock = describe(sheet, tables, pair, mate);
        pair.writeGeometry(sheet);
        pair.writePeripheralSpeed(sheet);
        sheet.source("ATLANTA, Spur gears of plastic");
        double pinionTorque = pair.writePinionTorque(sheet);
        PlasticHeat heat = PlasticHeat.write(sheet, tables, pinionTorque);
        double standstill = standstillTorque(sheet);
        PlasticPair.Strength strength =
                new PlasticStrength(sheet, tables, pair).calculate(heat == null ? null : heat.root(), standstill);
        PomRating standard = new PomStandard(sheet, tables, pair).write(strength, heat != null);
        Atlanta.writeEfficiency(sheet);
        ShaftBearings.Rating bearings = BearingForces.write(
                sheet, pinionTorque, pair, tables.shockFactors().of(sheet));
        sheet.notChecked("atlanta.notChecked.shafts");
        if (mate == Mate.METAL) {
            sheet.notChecked("plastic-spur.notChecked.mate");
        }
        double torque = Rounding.settle(sheet.load().torque());
        return new PlasticPair(
                sheet.number(),
                sheet.part(),
                mate,
                pair.fewerTeeth(),
                notInStock,
                sheet.duty(Duty.AMBIENT),
                sheet.duty(Duty.ENVIRONMENT),
                heat == null ? null : heat.flank(),
                Rounding.meeting(torque, strength.permissibleTorque()),
                sheet.load().peakTorque(),
                Rounding.settle(100 * standstill / torque),
                strength,
                standard,
                bearings);
    }

    /** The output torque that stays on the teeth at rest. Only a brake can make it less than the load leaves there. */
    private static double standstillTorque(StageSheet sheet) {
        double resting = Objects.requireNonNullElse(sheet.load().restingTorque(), 0.0);
        double stated = sheet.drive(PlasticKeys.STANDSTILL_TORQUE.byDefault(resting));
        return Boolean.TRUE.equals(sheet.statedDuty(Duty.BRAKE)) ? stated : Math.max(stated, resting);
    }

    /** Names the stage and its stock gears, and returns the tooth counts of the plastic gears that have no code. */
    private static List<Integer> describe(StageSheet sheet, PlasticTables tables, GearPair pair, Mate mate) {
        boolean metalPinion = mate == Mate.METAL && sheet.drive(PlasticKeys.METAL_PINION);
        List<Integer> notInStock = new ArrayList<>();
        if (!metalPinion) {
            orderCode(
                    sheet,
                    "pinionCode",
                    tables.code(pair.module(), pair.pinionTeeth()),
                    pair.pinionTeeth(),
                    notInStock);
        }
        if (mate == Mate.PLASTIC || metalPinion) {
            orderCode(sheet, "wheelCode", tables.code(pair.module(), pair.wheelTeeth()), pair.wheelTeeth(), notInStock);
        }
        Message lubricant =
                Message.of("plastic-spur.choice.lubricant." + Spelling.of(sheet.drive(PlasticKeys.LUBRICANT)));
        if (sheet.stage().part() == null) {
            sheet.part(pair.name());
            sheet.variant(Message.of("plastic-spur.variant", "lubricant", lubricant));
        } else {
            sheet.variant(Message.of("plastic-spur.variant.stock", "teeth", pair.wheelTeeth(), "lubricant", lubricant));
        }
        return List.copyOf(notInStock);
    }

    private static void orderCode(
            StageSheet sheet, String name, @Nullable String code, int teeth, List<Integer> notInStock) {
        if (code != null) {
            sheet.detail(name, code);
        } else if (!notInStock.contains(teeth)) {
            notInStock.add(teeth);
        }
    }
}
