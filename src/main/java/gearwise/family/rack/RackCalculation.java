package gearwise.family.rack;

import gearwise.design.Duty;
import gearwise.family.Seat;
import gearwise.family.StageSheet;
import gearwise.family.atlanta.Atlanta;
import gearwise.family.atlanta.Pinion;
import gearwise.family.atlanta.PinionKind;
import gearwise.text.Message;
import gearwise.text.Spelling;
import gearwise.units.Numbers;
import gearwise.units.Quantity;
import gearwise.units.Rounding;
import gearwise.units.Unit;

/** Works one rack stage out: names its parts, then writes the strength and the fittings on the sheet. */
final class RackCalculation {
    private RackCalculation() {}

    static RackDrive of(StageSheet sheet, RackTables tables) {
        RackPair pair = pair(sheet, tables);
        Rack rack = pair.rack();
        Pinion stock = pair.stockPinion();
        describe(sheet, pair);
        geometry(sheet, pair);
        RackDrive.Strength strength = new RackStrength(sheet, pair, tables).calculate();
        Atlanta.writeEfficiency(sheet);
        RackFittings fittings = new RackFittings(sheet, pair, tables);
        listNotChecked(sheet, pair);
        sheet.sketch(() -> RackSketch.of(pair));
        RackDrive.Run run = fittings.run();
        RackDrive.Guide guide = fittings.guide(strength.requiredTorque());
        RackDrive.Hub hub = fittings.hub(strength);
        bears(sheet, strength, hub);
        Double module = pair.module();
        if (module != null) {
            sheet.seat(new Seat(
                    module,
                    pair.diameter(),
                    hub.joint() == Joint.KEY,
                    sheet.statedDrive(RackKeys.SHAFT_DIAMETER),
                    stock == null ? null : stock.bore()));
        }
        return new RackDrive(
                sheet.number(),
                sheet.part(),
                rack == null ? null : rack.series().kind(),
                pair.pinion(),
                stock == null ? null : stock.code(),
                sheet.duty(Duty.DUTY_CYCLE),
                sheet.duty(Duty.AMBIENT),
                sheet.duty(Duty.ENVIRONMENT),
                strength,
                run,
                guide,
                hub,
                sheet.load().restingTorque());
    }

    /** The method fails any torque over the permissible one, however short; a shrink disc may slip sooner. */
    private static void bears(StageSheet sheet, RackDrive.Strength strength, RackDrive.Hub hub) {
        boolean rated = strength.permissibleTorque() != null;
        Double teeth = rated ? strength.permissibleTorque() : strength.assuredTorque();
        Double disc = hub.joint() == Joint.SHRINK_DISC ? hub.discTorque() : null;
        if (teeth != null) {
            double most = Rounding.settle(
                    disc == null ? teeth : Math.min(teeth, disc * strength.requiredTorque() / hub.torque()));
            sheet.source("");
            sheet.bears(most, rated || most < teeth ? most : null);
        }
    }

    private static void listNotChecked(StageSheet sheet, RackPair pair) {
        Rack rack = pair.rack();
        sheet.notChecked("rack.notChecked.structure");
        boolean plastic = pair.pinion() == PinionKind.PLASTIC
                || (rack != null && rack.series().kind() == RackKind.PLASTIC);
        if (!plastic && sheet.statedDuty(Duty.AMBIENT) != null) {
            sheet.notChecked("rack.notChecked.ambient");
        }
        Double motorSpeed = sheet.inChain() ? null : sheet.statedDuty(Duty.INPUT_SPEED);
        if (motorSpeed != null && motorSpeed != sheet.load().inputSpeed()) {
            sheet.notChecked("rack.notChecked.motor");
        }
    }

    private static RackPair pair(StageSheet sheet, RackTables tables) {
        RackPair pair = RackPair.of(sheet.stage(), tables);
        Rack rack = pair.rack();
        if (rack == null) {
            return pair;
        }
        if (!sheet.stage().settings().has(RackKeys.PINION) && RackPair.orderedPinion(sheet.stage(), tables) == null) {
            sheet.drive(RackKeys.PINION.byDefault(rack.usualPinion()));
        }
        return fitted(sheet, pair, tables);
    }

    /** Where the part is a pinion, the travel picks the rack's length. */
    static RackPair fitted(StageSheet sheet, RackPair pair, RackTables tables) {
        Rack rack = pair.rack();
        Double travel = Rack.stroke(sheet::statedDuty);
        return rack == null
                        || travel == null
                        || rack.code().equals(sheet.stage().part())
                ? pair
                : pair.on(tables.racks().fitting(rack, travel));
    }

    private static void describe(StageSheet sheet, RackPair pair) {
        Rack rack = pair.rack();
        PinionKind kind = pair.pinion();
        Integer teeth = pair.teeth();
        Pinion stock = pair.stockPinion();
        if (rack == null) {
            sheet.part("Ø" + Numbers.readable(pair.diameter()));
            sheet.variant(Message.of("rack.variant.own"));
        } else if (kind != null) {
            String variant = teeth == null ? "rack.variant.diameter" : "rack.variant.teeth";
            Quantity diameter = new Quantity(pair.diameter(), Unit.MM);
            Message pinion = Message.of("atlanta.pinion." + Spelling.of(kind));
            sheet.variant(
                    Message.of(variant, "pinion", pinion, "teeth", teeth == null ? "" : teeth, "diameter", diameter));
            sheet.detail("orderCode", rack.code());
            sheet.detail("kind", rack.description());
            sheet.detail("pinion", Message.of("rack.choice.pinion." + Spelling.of(kind)));
        }
        if (stock != null) {
            sheet.detail("pinionCode", stock.code());
        } else if (rack != null && kind != null && teeth != null && pair.standard()) {
            sheet.detail("pinionCode", pinionSeries(rack, kind, teeth));
        }
    }

    /** The load tables name series 21 and 06 by their first four digits only. */
    private static Message pinionSeries(Rack rack, PinionKind kind, int teeth) {
        double tenths = rack.module() * 10;
        if (kind == PinionKind.PLASTIC || tenths != Math.rint(tenths)) {
            return Message.of("rack.pinionCode.none", "teeth", teeth);
        }
        return Message.of("rack.pinionCode." + Spelling.of(kind), "series", "21 " + (int) tenths, "teeth", teeth);
    }

    private static void geometry(StageSheet sheet, RackPair pair) {
        Double module = pair.module();
        Integer teeth = pair.teeth();
        sheet.source("");
        if (module != null) {
            sheet.value("module", Unit.MODULE, module);
        }
        if (teeth != null) {
            sheet.value("pinionTeeth", Unit.NONE, teeth);
        }
        if (module != null && teeth != null && sheet.statedDrive(RackKeys.PITCH_DIAMETER) == null) {
            sheet.formula("pitchDiameter", Unit.MM, pair.diameter(), "m · z", "{} · {}", module, teeth);
        } else {
            sheet.value("pitchDiameter", Unit.MM, pair.diameter());
        }
        sheet.value("outputDiameter", Unit.MM, pair.diameter());
        Rack rack = pair.rack();
        if (rack == null) {
            sheet.formula("size", Unit.MM, pair.size(), "d / 2", "{} / 2", pair.diameter());
        } else {
            sheet.formula(
                    "size", Unit.MM, pair.size(), "d / 2 + h0", "{} / 2 + {}", pair.diameter(), rack.pitchHeight());
        }
    }
}
