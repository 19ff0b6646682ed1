package gearwise.family;

import gearwise.design.Element;
import gearwise.formulas.OverhungLoad;
import org.jspecify.annotations.Nullable;

/**
 * What one stage must deliver at its output shaft, in Nm, rpm, N and mm. For a rack that shaft is the pinion's.
 *
 * @param torque the steady torque, or a cycle's equivalent torque
 * @param peakTorque the greatest torque: stated, or while accelerating, or in a cycle
 * @param drivingTorque the part of a peak that the motor must itself produce, unlike a stated shock
 * @param restingTorque what the load leaves on the teeth at a standstill
 * @param outputSpeed the real speed, not the one wanted
 * @param radialLoad a load on the shaft, on top of the one that {@code element} gives
 * @param peakRadialLoad the same at the greatest torque, with which a rope's or a belt's pull grows
 * @param element a sprocket, gear or pulley on the shaft: stated, or the next stage's pinion
 * @param maxBacklash null in a chain, whose backlash is judged as a whole
 * @param axis what the pinion moves, where the duty is a lifting or travelling axis and this stage is the last
 */
public record Load(
        double torque,
        @Nullable Double peakTorque,
        @Nullable Double drivingTorque,
        @Nullable Double restingTorque,
        double inputSpeed,
        double outputSpeed,
        @Nullable Double radialLoad,
        @Nullable Double peakRadialLoad,
        @Nullable Double axialLoad,
        @Nullable Mounted element,
        @Nullable Double maxBacklash,
        @Nullable Axis axis) {

    /**
     * An element with its pitch diameter.
     *
     * @param movesAxis whether it is an axis's pinion: the load then sets its force, and a larger one pulls no less
     */
    public record Mounted(Element kind, double diameter, boolean movesAxis) {}

    /**
     * The forces at the pitch circle, with the mechanism's losses, and the working that gives the greater one.
     *
     * @param force while accelerating
     */
    public record Axis(double steadyForce, double force, Figure forceWorking) {}

    /** The greater of the steady torque and the peak. */
    public double greatestTorque() {
        return peakTorque == null ? torque : Math.max(torque, peakTorque);
    }

    /** The whole radial load at the steady torque, where the element pulls with this multiple of its rim force. */
    public double pull(double elementFactor) {
        return pull(torque, radialLoad, elementFactor);
    }

    /** The same at the greatest torque. */
    public double greatestPull(double elementFactor) {
        return pull(greatestTorque(), peakRadialLoad, elementFactor);
    }

    private double pull(double at, @Nullable Double other, double elementFactor) {
        return (element == null ? 0 : OverhungLoad.force(at, element.diameter(), elementFactor))
                + (other == null ? 0 : other);
    }
}
