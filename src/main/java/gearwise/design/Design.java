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
 */
public record Design(String name, Duty duty, List<Stage> drive, List<Waiver> waivers, Map<String, String> extras) {
    public Design {
        drive = List.copyOf(drive);
        waivers = List.copyOf(waivers);
        extras = extras.isEmpty() ? Map.of() : Collections.unmodifiableMap(new LinkedHashMap<>(extras));
    }

    public Design with(Duty changed) {
        return new Design(name, changed, drive, waivers, extras);
    }

    public Design withDrive(List<Stage> stages) {
        return new Design(name, duty, stages, waivers, extras);
    }

    /** The design with one stage replaced; stages count from 1. */
    public Design withStage(int number, Stage stage) {
        List<Stage> stages = new ArrayList<>(drive);
        stages.set(number - 1, stage);
        return withDrive(stages);
    }
}
