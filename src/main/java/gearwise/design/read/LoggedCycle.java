package gearwise.design.read;

import gearwise.design.Segment;
import gearwise.text.Message;
import java.util.List;

/**
 * A duty cycle from a measured log.
 *
 * @param readings how the log was read and condensed, for the result to say
 */
public record LoggedCycle(List<Segment> segments, List<Message> readings) {
    public LoggedCycle {
        segments = List.copyOf(segments);
        readings = List.copyOf(readings);
    }
}
