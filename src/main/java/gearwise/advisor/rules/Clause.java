package gearwise.advisor.rules;

import gearwise.advisor.facts.Demand;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * One DRL rule, by its metadata.
 *
 * @param order its place among its folder's rules, which orders the findings
 * @param text the variant of the wording, or empty
 * @param judges the demands that its finding answers
 */
public record Clause(
        String folder,
        String name,
        int order,
        String id,
        String source,
        String text,
        boolean waivable,
        Set<Demand> judges) {

    /** Reads the metadata of a rule; a missing entry is empty. */
    static Clause of(String folder, String name, int order, UnaryOperator<String> metadata) {
        Set<Demand> judges = EnumSet.noneOf(Demand.class);
        String named = metadata.apply("judges");
        if (!named.isEmpty()) {
            Arrays.stream(named.split(",", -1))
                    .map(key -> Demand.ofKey(key.trim()))
                    .forEach(judges::add);
        }
        return new Clause(
                folder,
                name,
                order,
                metadata.apply("id"),
                metadata.apply("source"),
                metadata.apply("text"),
                !Waivable.forbids(metadata.apply(Waivable.KEY)),
                Collections.unmodifiableSet(judges));
    }
}
