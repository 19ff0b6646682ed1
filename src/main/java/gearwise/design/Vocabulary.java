package gearwise.design;

import java.util.List;
import java.util.Optional;

/** The families, parts and rules that a design may name. It lets the readers know no family themselves. */
public interface Vocabulary {

    /** The families' ids, in the order that results list them. */
    List<String> families();

    /** A family's drive keys, without {@code part}, {@code family} and {@code factors}. */
    List<Key<?>> keys(String family);

    /** The factors that {@code factors} may set for a family. */
    List<String> factors(String family);

    /** The stage that a part's name or order code stands for: its part, its family, and what else the code says. */
    Optional<Stage> part(String typed);

    /** Every part as results spell it, to suggest the nearest. */
    List<String> partNames();

    List<String> ruleIds();

    /** Whatever stands against a design whose every key is sound by itself. */
    List<Objection> objections(Design design, Purpose purpose);
}
