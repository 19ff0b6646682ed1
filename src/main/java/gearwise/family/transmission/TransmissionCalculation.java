package gearwise.family.transmission;

import gearwise.design.Duty;
import gearwise.design.Element;
import gearwise.design.Key;
import gearwise.design.Shocks;
import gearwise.family.Force;
import gearwise.family.Load;
import gearwise.family.OwnBearings;
import gearwise.family.PeakRating;
import gearwise.family.Sketch;
import gearwise.family.StageSheet;
import gearwise.formulas.Dynamics;
import gearwise.formulas.OverhungLoad;
import gearwise.formulas.Rotation;
import gearwise.text.Message;
import gearwise.text.Spelling;
import gearwise.units.Rounding;
import gearwise.units.Unit;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The torque through a chain or a belt, and its pull. The pull is taken at the driving wheel, before the losses. */
final class TransmissionCalculation {
    private final StageSheet sheet;
    private final Load load;
    private final Element wheel;
    private final Wheels wheels;

    TransmissionCalculation(StageSheet sheet, Element wheel) {
        this.sheet = sheet;
        this.load = sheet.load();
        this.wheel = wheel;
        this.wheels = new Wheels(sheet.stage().settings());
    }

    Transmission calculate() {
        sheet.part(wheels.name());
        sheet.detail("kind", Message.of(sheet.stage().family() + ".kind"));
        for (Key<Integer> teeth : List.of(TransmissionKeys.PINION_TEETH, TransmissionKeys.WHEEL_TEETH)) {
            Integer count = sheet.statedDrive(teeth);
            if (count != null) {
                sheet.value(teeth.name(), Unit.NONE, count);
            }
        }
        double efficiency = sheet.efficiency(sheet.drive(TransmissionKeys.EFFICIENCY));
        Double permissible = sheet.statedDrive(TransmissionKeys.PERMISSIBLE_PULL);
        if (permissible == null) {
            sheet.leaveStrengthOpen("transmission.notChecked.strength");
        }
        sheet.notChecked("transmission.notChecked.wear");
        if (sheet.number() == 1) {
            sheet.notChecked("transmission.notChecked.motorShaft");
        }
        Double diameter = wheels.drivingDiameter();
        if (diameter == null) {
            return fact(null, null, null);
        }
        writeWheels(diameter);
        double perTorque = Dynamics.inputTorque(1, wheels.ratio(), efficiency);
        double pull = writePull(perTorque, diameter);
        double rated = permissible == null ? pull : rate(permissible, diameter, efficiency) * pull;
        sheet.source("uniGear NMS, Radialbelastung (reading)");
        double factor = sheet.value(
                "pullFactor", Unit.NONE, sheet.limit(wheel == Element.SPROCKET ? "sprocketPull" : "beltPull"));
        double shaftPull = sheet.formula("shaftPull", Unit.NEWTON, pull * factor, "F · fz", "{} · {}", pull, factor);
        sheet.source("");
        return fact(rated, shaftPull, drivenShaftLoad(new Force(0, OverhungLoad.force(perTorque, diameter, factor))));
    }

    private void writeWheels(double driving) {
        double driven = Objects.requireNonNullElse(
                sheet.statedDrive(TransmissionKeys.WHEEL_PITCH_DIAMETER), driving * wheels.ratio());
        sheet.value("pitchDiameter", Unit.MM, driving);
        sheet.value("outputDiameter", Unit.MM, driven);
        sheet.formula(
                "peripheralSpeed",
                Unit.M_PER_S,
                Rotation.rimSpeed(driving, load.inputSpeed()),
                "π · d1 · n1 / 60000",
                "π · {} · {} / 60000",
                driving,
                load.inputSpeed());
        sheet.sketch(() -> sketch(driving, driven));
    }

    private double writePull(double perTorque, double diameter) {
        double torque = load.greatestTorque() * perTorque;
        return sheet.formula(
                "pull",
                Unit.NEWTON,
                Rotation.rimForce(torque, diameter),
                "2000 · T1max / d1",
                "2000 · {} / {}",
                torque,
                diameter);
    }

    /** Returns by how much shocks on the steady pull outdo the pull at the greatest torque. */
    private double rate(double pull, double diameter, double efficiency) {
        double torque = sheet.formula(
                "permissibleTorque",
                Unit.NM,
                Dynamics.outputTorque(Rotation.torqueAtRim(pull, diameter), wheels.ratio(), efficiency),
                "Fperm · d1 / 2000 · i · η",
                "{} · {} / 2000 · {} · {}",
                pull,
                diameter,
                wheels.ratio(),
                efficiency);
        Shocks shocks = sheet.duty(Duty.SHOCKS);
        double factor = shocks == Shocks.NONE
                ? 1
                : sheet.value("serviceFactor", Unit.NONE, sheet.limit(Spelling.of(shocks) + "ShockPull"));
        double greatest = Math.max(load.greatestTorque(), factor * load.torque());
        sheet.utilisation(greatest, torque);
        sheet.bears(torque, null);
        return greatest / load.greatestTorque();
    }

    /** Their directions are unknown, so the pull and the shaft's other loads are simply added. */
    private double drivenShaftLoad(Force pull) {
        PeakRating.Bearings others = sheet.peakRating().bearings();
        Force radial = Objects.requireNonNull(Force.sum(pull, others.radial()));
        sheet.bearings(new PeakRating.Bearings(radial, others.radialLimit(), others.axial(), others.axialLimit()));
        return sheet.value("radialLoad", Unit.NEWTON, radial.at(load.greatestTorque()));
    }

    private Transmission fact(@Nullable Double pull, @Nullable Double shaftPull, @Nullable Double drivenShaftLoad) {
        Double permissible = sheet.statedDrive(TransmissionKeys.PERMISSIBLE_PULL);
        Double radialLimit = sheet.statedDrive(OwnBearings.RADIAL);
        Load.Forces forces = load.forces();
        return new Transmission(
                sheet.number(),
                sheet.part(),
                pull == null ? null : Rounding.meeting(Rounding.settle(pull), permissible),
                permissible,
                shaftPull,
                drivenShaftLoad == null ? null : Rounding.meeting(drivenShaftLoad, radialLimit),
                radialLimit,
                sheet.statedDrive(OwnBearings.AXIAL),
                (forces.radial() != null && states(Duty.RADIAL_LOAD))
                        || (forces.element() != null && states(Duty.ELEMENT)),
                forces.axial() != null && states(Duty.AXIAL_LOAD),
                load.restingTorque() != null,
                wheel == Element.BELT_PULLEY && sheet.statedDrive(TransmissionKeys.PINION_TEETH) == null);
    }

    private boolean states(Key<?> dutyKey) {
        return sheet.statedDuty(dutyKey) != null;
    }

    /** The centre distance is not known, so the drawing gives none. */
    private static Sketch sketch(double driving, double driven) {
        double apart = driving + driven;
        double clear = 0.625 * Math.max(driving, driven);
        return new Sketch(List.of(
                new Sketch.Circle(0, 0, driving, Sketch.Style.BODY),
                new Sketch.Circle(apart, 0, driven, Sketch.Style.MATE),
                new Sketch.Box(0, 0, apart, 0, Sketch.Style.PITCH),
                new Sketch.Dimension(-driving / 2, clear, driving / 2, clear, "d1"),
                new Sketch.Dimension(apart - driven / 2, clear, apart + driven / 2, clear, "d2")));
    }
}
