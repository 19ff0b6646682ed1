package gearwise.design.read.source;

import gearwise.design.Entry;
import gearwise.design.Problem;
import gearwise.text.Message;
import gearwise.text.Refusal;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.List;

/** Ends the reading of a source that cannot be used at all. */
public final class BadFile extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> problems;
    private final Entry.Extent extent;

    public BadFile(List<Problem> problems, Entry.Extent extent) {
        super(null, null, false, false);
        this.problems = List.copyOf(problems);
        this.extent = extent;
    }

    public static BadFile at(Place place, Message message) {
        return new BadFile(List.of(new Problem(place.where(), "", "", message)), Entry.Extent.FILE);
    }

    /** The limit's wording is {@code read.limit.NAME}. */
    public static BadFile pastLimit(Place place, String name, long most) {
        Message message = Message.of("read.limit." + name, "most", most);
        return new BadFile(List.of(new Problem(place.where(), "", "", message)), Entry.Extent.PAST_LIMIT);
    }

    public static BadFile unopened(String name, IOException cause) {
        String key = cause instanceof NoSuchFileException
                ? "read.file.missing"
                : cause instanceof AccessDeniedException ? "read.file.denied" : "read.file.unreadable";
        return at(Place.file(name), Message.of(key, "cause", Names.quoted(String.valueOf(cause.getMessage()))));
    }

    public Entry.Unreadable asEntry(String name) {
        return new Entry.Unreadable(name, problems, extent);
    }

    public Refusal asRefusal() {
        return new Refusal(problems.stream()
                .map(problem -> Message.of("read.problem", "where", problem.where(), "message", problem.message()))
                .toList());
    }
}
