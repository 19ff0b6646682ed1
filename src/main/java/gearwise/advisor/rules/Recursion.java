package gearwise.advisor.rules;

import gearwise.text.Message;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A rule's code overflowed the stack. */
final class Recursion extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private static final Pattern FUNCTION = Pattern.compile("\\bfunction\\s[^(;\"]*?(\\w+)\\s*\\(");
    private static final Pattern RULE = Pattern.compile("(?s)\\brule\\s+\"([^\"\\n]*)\".*?\\bwhen\\b(.*?)\\bthen\\b");

    private final @Nullable String firing;
    private final StackOverflowError overflow;

    /** @param firing the rule whose consequence ran; null if it happened in a condition */
    Recursion(@Nullable String firing, StackOverflowError overflow) {
        super(firing, overflow);
        this.firing = firing;
        this.overflow = overflow;
    }

    /** Names the rule at fault, or else the function. */
    Message describe(DrlFiles files) {
        List<String> running = Stream.of(overflow.getStackTrace())
                .map(StackTraceElement::getMethodName)
                .toList();
        List<DrlFiles.Found> functions = files.find(FUNCTION).stream()
                .filter(function -> running.contains(function.match().group(1)))
                .toList();
        Optional<String> rule = Optional.ofNullable(firing).or(() -> callerOf(functions, files));
        if (rule.isPresent()) {
            return Message.of("house.recursion.rule", "place", files.placeInRule(rule.get(), ""), "rule", rule.get());
        }
        String place = functions.stream()
                .findFirst()
                .map(function -> files.place(function.file(), function.line()))
                .orElse(files.whole());
        return Message.of("house.recursion", "place", place);
    }

    /** The engine does not say whose condition it was testing, but the text shows it where only one calls them. */
    private static Optional<String> callerOf(List<DrlFiles.Found> functions, DrlFiles files) {
        Pattern call = Pattern.compile(functions.stream()
                .map(function -> function.match().group(1))
                .collect(Collectors.joining("|", "\\b(?:", ")\\s*\\(")));
        List<String> callers = files.find(RULE).stream()
                .filter(rule -> call.matcher(rule.match().group(2)).find())
                .map(rule -> rule.match().group(1))
                .toList();
        return !functions.isEmpty() && callers.size() == 1 ? Optional.of(callers.get(0)) : Optional.empty();
    }
}
