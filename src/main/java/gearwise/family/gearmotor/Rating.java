package gearwise.family.gearmotor;

import gearwise.design.Settings;
import gearwise.formulas.GearmotorRating;
import gearwise.units.Numbers;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One size at one ratio with its largest motor, in rpm, kW, Nm and mm.
 *
 * @param size null for a unit that is in no catalogue
 * @param torque M2: what that motor delivers at the output
 * @param gearFactor fB: the gear's strength over that torque
 * @param module the axial module
 */
record Rating(
        String part,
        @Nullable Size size,
        double ratio,
        @Nullable Double printedSpeed,
        @Nullable Double motorPower,
        double torque,
        double gearFactor,
        @Nullable Double starts,
        @Nullable Double module,
        Gearmotor.Mesh mesh) {

    /** The unit that a design describes with its own figures. */
    static Rating own(Settings stated) {
        double ratio = stated.get(GearmotorKeys.RATIO);
        double torque = stated.get(GearmotorKeys.RATED_TORQUE);
        return new Rating(
                "i" + Numbers.readable(ratio) + " " + Numbers.readable(torque) + " Nm",
                null,
                ratio,
                null,
                stated.find(GearmotorKeys.MOTOR_POWER),
                torque,
                stated.get(GearmotorKeys.GEAR_FACTOR),
                null,
                null,
                new Gearmotor.Mesh(
                        stated.find(GearmotorKeys.LEAD_ANGLE),
                        stated.find(GearmotorKeys.EFFICIENCY),
                        stated.find(GearmotorKeys.STARTING_EFFICIENCY)));
    }

    /** The size of a rating from the catalogue. */
    Size listedSize() {
        return Objects.requireNonNull(size, part);
    }

    /** The motor of a rating from the catalogue. */
    double listedPower() {
        return Objects.requireNonNull(motorPower, part);
    }

    /** The worm's pitch diameter in mm, or null without the mesh data. */
    @Nullable
    Double wormDiameter() {
        Double leadAngle = mesh.leadAngle();
        return starts == null || module == null || leadAngle == null
                ? null
                : GearmotorRating.wormDiameter(starts, module, leadAngle);
    }

    /** The wheel's pitch diameter in mm, or null without the mesh data. */
    @Nullable
    Double wheelDiameter() {
        return starts == null || module == null ? null : GearmotorRating.wheelDiameter(starts, ratio, module);
    }
}
