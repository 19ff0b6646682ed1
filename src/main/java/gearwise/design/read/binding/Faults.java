package gearwise.design.read.binding;

import gearwise.design.Problem;
import gearwise.design.read.source.Place;
import gearwise.text.Message;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Collects the problems of one design. */
public final class Faults {
    /** More than this many in one design is a flood, which helps nobody. */
    private static final int MOST_LISTED = 100;

    private final List<Problem> problems = new ArrayList<>();
    private final Set<String> spoiled = new HashSet<>();
    private int count;

    /** Notes a problem with the key {@code key} of the section at {@code parent}. */
    public void add(Place place, String parent, String key, Message message) {
        if (++count <= MOST_LISTED) {
            problems.add(new Problem(place.where(), key, path(parent, key), message));
        } else if (count == MOST_LISTED + 1) {
            problems.add(new Problem(place.where(), "", "", Message.of("read.more", "most", MOST_LISTED)));
        }
        spoil(path(parent, key));
    }

    /** Notes that the design lacks something at this path only because of a problem that is already listed. */
    void spoil(String path) {
        spoiled.add(path);
    }

    /** Whether the design lacks something at or below this path because of a problem. */
    boolean spoils(String path) {
        return spoiled.stream().anyMatch(other -> other.equals(path) || other.startsWith(path + "."));
    }

    /** Whether the value at this very path was unusable. */
    boolean spoilsAll(String path) {
        return spoiled.contains(path);
    }

    /** Whether further problems go unlisted, so that wording them is wasted. */
    public boolean isFull() {
        return count > MOST_LISTED;
    }

    public boolean isEmpty() {
        return count == 0;
    }

    public List<Problem> problems() {
        return List.copyOf(problems);
    }

    public static String path(String parent, String key) {
        return parent.isEmpty() ? key : key.isEmpty() ? parent : parent + "." + key;
    }
}
