package gearwise.features;

import gearwise.advisor.Advisor;
import gearwise.advisor.rules.Clause;
import gearwise.advisor.rules.RuleBook;
import gearwise.catalog.Catalog;
import gearwise.design.read.DesignReader;
import gearwise.design.read.InputLimits;
import gearwise.family.Limit;
import gearwise.text.Resources;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The advisor that the scenarios share, and which of its rules they have fired. */
public final class Bench {
    private static final Catalog CATALOG = Catalog.builtIn();
    private static final Set<String> FIRED = ConcurrentHashMap.newKeySet();
    private static final Pattern LIMIT_RULE =
            Pattern.compile("rule \"([^\"]+)\"(?:(?!\\nend\\b).)*?LimitTable\\(", Pattern.DOTALL);
    private static Advisor builtIn;
    private static Advisor advisor;
    private static DesignReader reader;

    static {
        use(limit -> limit);
    }

    private Bench() {}

    public static Advisor advisor() {
        return advisor;
    }

    public static DesignReader reader() {
        return reader;
    }

    /** Starts afresh, with each limit passed through a change. */
    public static void use(UnaryOperator<Limit> change) {
        FIRED.clear();
        builtIn = new Advisor(CATALOG, RuleBook.probed(change, clause -> FIRED.add(name(clause))));
        useCatalog(null);
    }

    /** The same rules with an office's catalogue; null for the built-in one again. */
    static void useCatalog(Catalog catalog) {
        advisor = catalog == null ? builtIn : new Advisor(catalog, builtIn.rules());
        reader = new DesignReader(advisor.vocabulary(), InputLimits.FILE);
    }

    /** The rules not fired since the last start. Those that only set limits fire in the build, and are left out. */
    static List<String> unfiredRules() {
        Set<String> limitRules = Resources.list("rules").stream()
                .filter(file -> file.endsWith(".drl"))
                .flatMap(file ->
                        LIMIT_RULE.matcher(Resources.text("gearwise/" + file)).results())
                .map(found -> found.group(1))
                .collect(Collectors.toSet());
        return advisor.rules().clauses().stream()
                .filter(clause -> !limitRules.contains(clause.name()))
                .map(Bench::name)
                .filter(name -> !FIRED.contains(name))
                .toList();
    }

    private static String name(Clause clause) {
        return clause.folder() + ": " + clause.name();
    }
}
