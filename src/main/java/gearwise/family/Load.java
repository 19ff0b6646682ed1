package gearwise.family;

import gearwise.design.Element;
import gearwise.formulas.OverhungLoad;
import gearwise.units.Rounding;
import gearwise.units.Span;
import org.jspecify.annotations.Nullable;

/**
 * What one stage must deliver at its output shaft while it runs, starts and holds, in Nm, rpm, N and mm. For a rack
 * that shaft is the pinion's. The peaks that a motor or a brake causes are judged against the stage's {@link PeakRating}.
 *
 * @param outputSpeed the real speed, not the one wanted
 * @param torque the steady torque, or a cycle's equivalent torque
 * @param peakTorque the greatest torque: stated, or along a ramp, or in a cycle, or at rest
 * @param restingTorque what the load leaves on the teeth at a standstill
 * @param maxBacklash null in a chain, whose backlash is judged as a whole
 * @param axis what the pinion moves, where the duty is a lifting or travelling axis and this stage is the last
 */
public record Load(
        double inputSpeed,
        double outputSpeed,
        double torque,
        Timeline timeline,
        @Nullable Double peakTorque,
        Start start,
        @Nullable Double restingTorque,
        Forces forces,
        @Nullable Double maxBacklash,
        @Nullable Axis axis) {

    /**
     * What it takes to set the load going.
     *
     * @param breakaway the load at rest, through the starting efficiencies of the later stages; null for an idle start
     * @param drivingTorque the part of a peak that the motor must itself produce, unlike a stated shock
     * @param inertia the machine's, in kg·m² at this shaft; null where it is not known
     * @param rampTime in s, where the driving torque is that of a ramp
     */
    public record Start(
            @Nullable Span breakaway,
            @Nullable Double drivingTorque,
            @Nullable Double inertia,
            @Nullable Double rampTime) {}

    /**
     * What pulls on the shaft.
     *
     * @param radial on top of the pull of {@code element}
     * @param element a sprocket, gear or pulley on the shaft: stated, or the next stage's pinion
     */
    public record Forces(
            @Nullable Force radial,
            @Nullable Force axial,
            @Nullable Mounted element) {
        public static final Forces NONE = new Forces(null, null, null);

        /** The whole radial force, where the element pulls with this multiple of its rim force. */
        public @Nullable Force pull(double elementFactor) {
            return Force.sum(
                    radial,
                    element == null ? null : new Force(0, OverhungLoad.force(1, element.diameter(), elementFactor)));
        }
    }

    /**
     * An element with its pitch diameter.
     *
     * @param movesAxis whether it is an axis's pinion: the load then sets its force, and a larger one pulls no less
     */
    public record Mounted(Element kind, double diameter, boolean movesAxis) {}

    /** The working that gives the force at the pitch circle: along the ramp if there is one, with the mechanism's losses. */
    public record Axis(double force, Figure forceWorking) {}

    public boolean startsUnderLoad() {
        return start.breakaway() != null;
    }

    /** The greater of the steady torque and the peak. */
    public double greatestTorque() {
        return peakTorque == null ? torque : Math.max(torque, peakTorque);
    }

    /** The same torques at a multiple of the speeds. */
    public Load atSpeed(double multiple) {
        return new Load(
                Rounding.settle(inputSpeed * multiple),
                Rounding.settle(outputSpeed * multiple),
                torque,
                timeline.scaled(1, multiple),
                peakTorque,
                start,
                restingTorque,
                forces,
                maxBacklash,
                axis);
    }
}
