package gearwise.design.read.table;

import java.util.Set;
import java.util.regex.Pattern;

/**
 * Tells the keys of version 1.0 from those that came after it. A stored sheet may have a column of its own that is
 * called like a later key, such as "Lead" or "Starter", and must still open.
 */
final class LaterKeys {
    private static final Set<String> FIRST = Set.of("""
            name waivers part family outputTorque outputPower outputSpeed speedTolerance inputSpeed peakTorque life
            shocks driverShocks startsPerHour hoursPerDay daysPerYear dutyCycle ambient altitude environment
            selfLocking reversing startsUnderLoad brake radialLoad axialLoad element elementDiameter maxBacklash
            travel mechanism mass linearSpeed accelerationTime friction diameter mechanismEfficiency incline inertia
            bearingDiameter force pitch threadStarts threadAngle collarDiameter collarFriction ownBearings
            lubricant wheel centreDistance starts teeth module wormPitchDiameter catalogTorque breakingTorque
            efficiency housingTemperature housingArea fan motorPower bearings mounting motorType extras
            startingTorqueRatio ratio ratedTorque gearFactor leadAngle startingEfficiency permissibleRadialLoad
            permissibleAxialLoad motorFrame directionFactor seals arrangement pinionTeeth pinion pinionPart
            lubrication bearingDistance safetyFactor pitchDiameter tableTorque maxPitchError guideBushes joint
            shrinkDisc shaftDiameter wheelTeeth bearingLayout bearingSpan gearOffset faceWidth material
            diagramTorque mate metalPinion roughness thermalValue rollingTorque bendingTorque highInertia
            standstillTorque""".split("\\s+"));

    private static final Pattern KEY_SPELLING = Pattern.compile("\\p{Ll}++[.\\p{Lu}]\\p{L}");

    private LaterKeys() {}

    static boolean has(Column column) {
        return switch (column.role()) {
            case MOTOR -> true;
            case TOP, DUTY, DRIVE -> !FIRST.contains(column.key());
            default -> false;
        };
    }

    /** Whether a head is spelt as only keys are: {@code moveTime}, {@code motor.poles}. */
    static boolean isSpeltAsKey(String head) {
        return KEY_SPELLING.matcher(head).lookingAt();
    }
}
