package gearwise.family;

import java.util.Collection;
import java.util.Map;
import java.util.stream.Collectors;

/** Every limit that the rules set. */
public record Limits(Map<String, Limit> byName) {

    public static Limits of(Collection<Limit> limits) {
        return new Limits(limits.stream().collect(Collectors.toUnmodifiableMap(Limit::name, limit -> limit)));
    }

    public double value(String name) {
        Limit limit = byName.get(name);
        if (limit == null) {
            throw new IllegalStateException("no rule sets the limit " + name);
        }
        return limit.value();
    }
}
