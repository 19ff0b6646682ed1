package gearwise.family.rack;

import gearwise.design.Duty;
import gearwise.family.StageSheet;
import gearwise.family.atlanta.MetalRating;
import gearwise.family.atlanta.Pinion;
import gearwise.family.atlanta.PinionKind;
import gearwise.family.atlanta.SpurMaterial;
import gearwise.family.atlanta.ToothMaterials;
import gearwise.family.atlanta.ToothRating;
import gearwise.family.common.ToothDuty;
import gearwise.formulas.Rotation;
import gearwise.formulas.SpurGears;
import gearwise.formulas.ToothStrength;
import gearwise.formulas.strength.InvoluteGear;
import gearwise.formulas.strength.InvoluteMesh;
import gearwise.formulas.strength.LoadCycles;
import gearwise.formulas.strength.MetalPair;
import gearwise.units.Unit;
import org.jspecify.annotations.Nullable;

/** Rates a steel pinion on a C45 or tempered rack after DIN 3990-11. */
final class RackStandard {
    private final StageSheet sheet;
    private final ToothMaterials materials;
    private final Rack rack;
    private final InvoluteMesh mesh;
    private final SpurMaterial pinion;
    private final double width;

    private RackStandard(StageSheet sheet, ToothMaterials materials, RackPair pair, Rack rack, int teeth) {
        Pinion stock = pair.stockPinion();
        Double pinionWidth = stock == null ? null : stock.faceWidth();
        this.sheet = sheet;
        this.materials = materials;
        this.rack = rack;
        this.mesh = InvoluteMesh.of(rack.module(), InvoluteGear.of(teeth, 0), InvoluteGear.RACK);
        this.pinion = pair.pinion() == PinionKind.HARDENED ? SpurMaterial.C45_HARDENED : SpurMaterial.C45;
        this.width = pinionWidth == null ? rack.faceWidth() : Math.min(pinionWidth, rack.faceWidth());
    }

    /** Null for a helical pinion, a rack from no catalogue, and the materials that have no limits: POM and stainless steel. */
    static @Nullable RackStandard of(StageSheet sheet, RackPair pair, RackTables tables) {
        Rack rack = pair.rack();
        Integer teeth = pair.teeth();
        if (rack == null || teeth == null || !pair.standard() || pair.pinion() == PinionKind.PLASTIC) {
            return null;
        }
        RackKind kind = rack.series().kind();
        return kind == RackKind.SOFT || kind == RackKind.TEMPERED
                ? new RackStandard(sheet, tables.materials(), pair, rack, teeth)
                : null;
    }

    /** A tempered rack counts as C45, which is the safe side. */
    @Nullable
    ToothRating write(double torque, double speed, double loadFactor, double reserve) {
        ToothMaterials.Finish ofPinion = materials.finish(pinion);
        ToothMaterials.Finish ofRack = materials.finish(SpurMaterial.C45);
        sheet.source("");
        MetalPair teeth = new MetalPair(
                mesh,
                sheet.value("faceWidth", Unit.MM, width),
                Math.max(ofPinion.grade(), rack.series().grade()),
                ofPinion.loaded(sheet),
                ofRack.loaded(sheet),
                ofRack.filmFactor(),
                0,
                speed);
        double diameter = mesh.pinionDiameter();
        // A rack tooth is loaded once a pass. Without the travel, a pass is taken to be one turn of the pinion.
        Double travel = sheet.statedDuty(Duty.TRAVEL);
        double passesPerTurn = travel == null
                ? 1
                : SpurGears.rackLength(rack.module(), mesh.pinion().teeth()) / travel;
        double turns = LoadCycles.of(sheet.load().inputSpeed(), sheet.duty(Duty.LIFE));
        double share = Math.max(passesPerTurn, ToothDuty.starts(sheet) / turns);
        return MetalRating.write(
                sheet,
                teeth,
                new MetalRating.Service(
                        torque, Rotation.rimForce(1, diameter), loadFactor, reserve, Math.min(1, share)));
    }

    /** The most that a load table could show: the generous estimate for spur gears, with the pinion's material for both. */
    double estimate() {
        ToothMaterials.Stresses limits = materials.of(pinion);
        double contact = mesh.contactRatio();
        double flank = ToothStrength.ZONE_FACTOR
                * ToothStrength.elasticityFactor(limits.modulus())
                * ToothStrength.flankContactFactor(contact);
        double root = ToothStrength.formFactor(mesh.pinion().teeth()) * ToothStrength.rootContactFactor(contact);
        return Math.min(
                ToothStrength.flankTorque(limits.flank(), flank, width, mesh.pinionDiameter(), mesh.ratio()),
                ToothStrength.rootTorque(limits.root(), root, width, rack.module(), mesh.pinionDiameter()));
    }
}
