package gearwise.web.http;

import gearwise.design.Entry;
import gearwise.design.Problem;
import gearwise.text.Message;
import gearwise.text.Refusal;
import gearwise.text.Texts;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.springframework.http.HttpStatus;

/** A request that gets no result, and why. */
public final class HttpProblem extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final HttpStatus status;
    private final transient List<Message> reasons;
    private final transient List<Problem> errors;

    public HttpProblem(HttpStatus status, Message reason) {
        this(status, List.of(reason), List.of());
    }

    public HttpProblem(HttpStatus status, Refusal refusal) {
        this(status, refusal.reasons(), List.of());
    }

    private HttpProblem(HttpStatus status, List<Message> reasons, List<Problem> errors) {
        super(null, null, false, false);
        this.status = status;
        this.reasons = reasons;
        this.errors = List.copyOf(errors);
    }

    /** For input of which nothing could be judged. */
    public static HttpProblem unreadable(List<Problem> errors, Entry.Extent extent) {
        Problem first = errors.get(0);
        return new HttpProblem(
                extent == Entry.Extent.PAST_LIMIT ? HttpStatus.CONTENT_TOO_LARGE : HttpStatus.BAD_REQUEST,
                List.of(Message.of("read.problem", "where", first.where(), "message", first.message())),
                errors);
    }

    /** Looks something up by a name in the address; its refusal is a 404. */
    public static <T> T found(Supplier<T> lookUp) {
        try {
            return lookUp.get();
        } catch (Refusal refusal) {
            throw new HttpProblem(HttpStatus.NOT_FOUND, refusal);
        }
    }

    public HttpStatus status() {
        return status;
    }

    public String detail(Texts texts) {
        return reasons.stream().map(texts::of).collect(Collectors.joining(" "));
    }

    /** The problem detail of RFC 9457; its {@code errors} are shaped as those of a JSON result. */
    public Map<String, Object> tree(String path, Texts texts) {
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("type", "about:blank");
        tree.put("title", status.getReasonPhrase());
        tree.put("status", status.value());
        tree.put("detail", detail(texts));
        tree.put("instance", path);
        if (!errors.isEmpty()) {
            tree.put("errors", errors.stream().map(error -> tree(error, texts)).toList());
        }
        return tree;
    }

    private static Map<String, Object> tree(Problem error, Texts texts) {
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("where", texts.of(error.where()));
        tree.put("key", error.key());
        tree.put("message", texts.of(error.message()));
        return tree;
    }
}
