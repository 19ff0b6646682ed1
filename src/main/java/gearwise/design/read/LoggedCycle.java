package gearwise.design.read;

import gearwise.design.Segment;
import gearwise.text.Message;
import java.util.List;

/**
 * A duty cycle from a measured log.
 *
 * @param name what reports call the log's file, beside its digest
 * @param readings how the log was read and condensed, for the result to say
 */
public record LoggedCycle(String name, String sha256, List<Segment> segments, List<Message> readings) {
    public LoggedCycle {
        segments = List.copyOf(segments);
        readings = List.copyOf(readings);
    }
}
