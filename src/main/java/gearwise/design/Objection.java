package gearwise.design;

import gearwise.text.Message;

/**
 * Something that makes a well-formed design unusable, such as a missing key or two that contradict each other.
 *
 * @param stage the stage from 1, or {@link #DUTY} or {@link #MOTOR}
 * @param key the key to blame, stated or not; the reader finds its place in the file
 */
public record Objection(int stage, String key, Message message) {
    public static final int DUTY = 0;
    public static final int MOTOR = -1;
}
