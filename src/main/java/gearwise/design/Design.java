package gearwise.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A duty and the drive for it.
 *
 * @param drive the stages from the motor to the load; empty where a selection may choose the layout too
 * @param extras the user's own columns, such as a drawing number, carried into the report
 * @param motor what the design states of its motor, brake and limiter, by {@link MotorKeys}
 * @param prefer the merit that leads a selection; a review has no use for it
 */
public record Design(
        String name,
        Duty duty,
        List<Stage> drive,
        List<Waiver> waivers,
        Map<String, String> extras,
        Settings motor,
        Prefer prefer) {
    public Design {
        drive = List.copyOf(drive);
        waivers = List.copyOf(waivers);
        extras = extras.isEmpty() ? Map.of() : Collections.unmodifiableMap(new LinkedHashMap<>(extras));
    }

    public Design(
            String name,
            Duty duty,
            List<Stage> drive,
            List<Waiver> waivers,
            Map<String, String> extras,
            Settings motor) {
        this(name, duty, drive, waivers, extras, motor, Prefer.SIZE);
    }

    /** A design that says nothing of its motor. */
    public Design(String name, Duty duty, List<Stage> drive, List<Waiver> waivers, Map<String, String> extras) {
        this(name, duty, drive, waivers, extras, Settings.NONE);
    }

    public Design with(Duty changed) {
        return new Design(name, changed, drive, waivers, extras, motor, prefer);
    }

    public Design withDrive(List<Stage> stages) {
        return new Design(name, duty, stages, waivers, extras, motor, prefer);
    }

    public Design withMotor(Settings changed) {
        return new Design(name, duty, drive, waivers, extras, changed, prefer);
    }

    public Design withWaivers(List<Waiver> changed) {
        return new Design(name, duty, drive, changed, extras, motor, prefer);
    }

    /** The design with one stage replaced; stages count from 1. */
    public Design withStage(int number, Stage stage) {
        List<Stage> stages = new ArrayList<>(drive);
        stages.set(number - 1, stage);
        return withDrive(stages);
    }

    public Design preferring(Prefer merit) {
        return new Design(name, duty, drive, waivers, extras, motor, merit);
    }
}
