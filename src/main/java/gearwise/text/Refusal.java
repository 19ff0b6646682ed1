package gearwise.text;

import java.util.List;
import java.util.stream.Collectors;

/** Gearwise cannot go on with what the user gave it. The reasons are for the user; a stack trace is not. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Message> reasons;

    public Refusal(Message reason) {
        this(List.of(reason));
    }

    public Refusal(List<Message> reasons) {
        this.reasons = List.copyOf(reasons);
    }

    public List<Message> reasons() {
        return reasons;
    }

    @Override
    public String getMessage() {
        return reasons.stream().map(Texts.english()::of).collect(Collectors.joining("\n"));
    }
}
