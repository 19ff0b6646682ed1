package gearwise.advisor.rules;

import gearwise.advisor.facts.Candidate;
import gearwise.advisor.facts.Eligibility;
import gearwise.advisor.facts.Ranking;
import gearwise.advisor.facts.Tally;
import gearwise.advisor.result.Status;
import gearwise.advisor.result.Verdict;
import gearwise.catalog.Digests;
import gearwise.catalog.Lazy;
import gearwise.design.Prefer;
import gearwise.family.Limit;
import gearwise.family.Limits;
import gearwise.text.Language;
import gearwise.text.Message;
import gearwise.text.Refusal;
import gearwise.text.Resources;
import gearwise.text.Texts;
import gearwise.units.Quantity;
import gearwise.units.UnitSystem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;

/** All the rules in force. A folder's rules are loaded when they first have something to judge. Thread-safe. */
public final class RuleBook {
    public static final String COMMON = "common";
    public static final String SELECTION = "selection";

    private static final String LIMIT_PREFIX = "limit.";
    private static final Pattern PREFERS = Pattern.compile("\\bprefer\\s*\\(");

    private static final Lazy<List<RuleFolder>> BUILT_IN = new Lazy<>(RuleBook::readIndexes);
    private static final Map<String, Lazy<KieBase>> BASES = new ConcurrentHashMap<>();

    private static final Set<String> ANNOUNCED = ConcurrentHashMap.newKeySet();

    private final List<RuleFolder> folders;
    private final @Nullable HouseRules house;
    private final Limits limits;
    private final Consumer<Clause> observer;
    private final Map<String, Lazy<Sessions>> sessions = new HashMap<>();
    private final Lazy<Map<String, RuleInfo>> infos = new Lazy<>(this::describe);
    private final Lazy<String> digest = new Lazy<>(this::takeDigest);

    // Verdict and eligibility depend on these few facts alone, so each case is put to the rules once.
    private final Map<Set<Status>, Verdict> verdicts = new ConcurrentHashMap<>();
    private final Map<List<Enum<?>>, Eligibility> eligibilities = new ConcurrentHashMap<>();

    private final Map<Prefer, List<RankStep>> rankings = new ConcurrentHashMap<>();

    private RuleBook(@Nullable HouseRules house, UnaryOperator<Limit> change, Consumer<Clause> observer) {
        this.house = house;
        this.observer = observer;
        this.folders = new ArrayList<>(BUILT_IN.get());
        if (house != null) {
            folders.add(house.folder());
        }
        List<Limit> all = new ArrayList<>();
        for (RuleFolder folder : folders) {
            folder.limits().values().forEach(set -> set.forEach(limit -> all.add(change.apply(limit))));
            sessions.put(folder.name(), new Lazy<>(() -> open(folder)));
        }
        this.limits = Limits.of(all);
    }

    /** The rules that the build compiled. */
    public static RuleBook builtIn() {
        return new RuleBook(null, limit -> limit, clause -> {});
    }

    /**
     * The built-in rules and an office's own.
     *
     * @throws Refusal naming the file and line, if the folder's rules cannot be compiled
     */
    public static RuleBook withHouseRules(Path directory) {
        return new RuleBook(HouseRules.load(directory, builtIn()), limit -> limit, clause -> {});
    }

    /** The built-in rules, for checking the specification against them: with limits moved, and each firing told. */
    public static RuleBook probed(UnaryOperator<Limit> change, Consumer<Clause> observer) {
        return new RuleBook(null, change, observer);
    }

    public List<RuleInfo> all() {
        return List.copyOf(infos.get().values());
    }

    /** The rule with this id, in any case. */
    public Optional<RuleInfo> find(String id) {
        return Optional.ofNullable(infos.get().get(id.toUpperCase(Locale.ROOT)));
    }

    public List<Clause> clauses() {
        return folders.stream().flatMap(folder -> folder.clauses().stream()).toList();
    }

    public Limits limits() {
        return limits;
    }

    public String digest() {
        return digest.get();
    }

    private String takeDigest() {
        String builtIn = Resources.text("gearwise/built/rules.sha256");
        return house == null
                ? builtIn
                : Digests.of(Stream.concat(Stream.of(builtIn), house.sources().stream())
                        .toList());
    }

    /** Wording that can quote the limits, with the house rules' own texts. */
    public Texts texts(Language language, UnitSystem units) {
        Map<String, String> own = house == null ? Map.of() : house.wording().getOrDefault(language, Map.of());
        return new Texts(language, units, own, name -> {
            Limit limit =
                    name.startsWith(LIMIT_PREFIX) ? limits.byName().get(name.substring(LIMIT_PREFIX.length())) : null;
            return limit == null ? null : new Quantity(limit.value(), limit.unit());
        });
    }

    /** Loads a folder's rules and runs them on no facts, so that another thread finds them ready. */
    public void load(String folder) {
        judge(folder, List.of(), stage -> name -> null);
    }

    /** Starts to load those of the built-in folders that no one has asked for yet, on another thread. */
    public static void loadMeanwhile(List<String> names) {
        List<String> due = names.stream().filter(ANNOUNCED::add).toList();
        if (due.isEmpty()) {
            return;
        }
        Thread loader = new Thread(() -> due.forEach(builtIn()::load), "gearwise-rules");
        loader.setDaemon(true);
        // Whoever needs these rules meets the same fault, and reports it.
        loader.setUncaughtExceptionHandler((thread, fault) -> {});
        loader.start();
    }

    /**
     * Puts facts to one folder's rules.
     *
     * @param stageTerms what a finding on each stage may quote
     */
    public Findings judge(String folder, List<?> facts, IntFunction<Message.Terms> stageTerms) {
        Findings findings = new Findings(stageTerms);
        sessions(folder).fire(findings, facts);
        return findings;
    }

    public Findings judge(String folder, Object fact) {
        return judge(folder, List.of(fact), stage -> name -> null);
    }

    public boolean hasHouseRules() {
        return house != null;
    }

    /** Puts facts to the house rules. One that breaks stops the design from being judged; it never lets it pass. */
    public Findings judgeByHouseRules(List<?> facts, IntFunction<Message.Terms> stageTerms) {
        try {
            return judge(HouseRules.FOLDER, facts, stageTerms);
        } catch (RuntimeException | AssertionError | LinkageError fault) {
            throw Objects.requireNonNull(house).blame(fault);
        }
    }

    public Verdict verdict(Set<Status> statuses) {
        return verdicts.computeIfAbsent(
                statuses, each -> judge(COMMON, new Tally(each)).verdictFound());
    }

    public Eligibility eligibility(Candidate candidate) {
        return eligibilities.computeIfAbsent(
                List.of(candidate.verdict(), candidate.speed()),
                each -> judge(SELECTION, candidate).eligibilityFound());
    }

    /** The order of preference. At one place, a house rule's step comes before the built-in one. */
    public List<RankStep> ranking(Prefer prefer) {
        return rankings.computeIfAbsent(prefer, each -> {
            List<Ranking> asked = List.of(new Ranking(each));
            List<RankStep> steps = new ArrayList<>();
            if (house != null) {
                steps.addAll(judgeByHouseRules(asked, stage -> name -> null).rankingFound());
            }
            steps.addAll(judge(SELECTION, asked.get(0)).rankingFound());
            steps.sort(Comparator.comparingDouble(RankStep::place));
            return List.copyOf(steps);
        });
    }

    /** Whether a house rule may prefer a part, so that a search cannot stop at the smallest ones. */
    public boolean mayPrefer() {
        return house != null && house.sources().stream().anyMatch(PREFERS.asPredicate());
    }

    private Sessions sessions(String folder) {
        return Objects.requireNonNull(sessions.get(folder), folder).get();
    }

    private Sessions open(RuleFolder folder) {
        if (house != null && folder.name().equals(HouseRules.FOLDER)) {
            return new Sessions(house.base(), folder.clauses(), limits.byName().values(), observer, false);
        }
        KieBase base = BASES.computeIfAbsent(
                        folder.name(),
                        name -> new Lazy<>(() -> Drools.load(folder.models(), RuleBook.class.getClassLoader())))
                .get();
        return new Sessions(base, folder.clauses(), limits.byName().values(), observer, true);
    }

    private Map<String, RuleInfo> describe() {
        Map<String, RuleInfo> byId = new TreeMap<>();
        clauses().stream().collect(Collectors.groupingBy(Clause::id)).forEach((id, clauses) -> {
            List<Limit> own = folders.stream()
                    .flatMap(folder -> folder.limits().getOrDefault(id, List.of()).stream())
                    .toList();
            byId.put(
                    id.toUpperCase(Locale.ROOT),
                    new RuleInfo(
                            id, each(clauses, Clause::folder), sources(clauses), each(clauses, Clause::name), own));
        });
        return byId;
    }

    private static List<String> sources(List<Clause> clauses) {
        return each(clauses, Clause::source).stream()
                .flatMap(sources -> Stream.of(sources.split("; ", -1)))
                .distinct()
                .toList();
    }

    private static List<String> each(List<Clause> clauses, Function<Clause, String> property) {
        return clauses.stream()
                .map(property)
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
    }

    private static List<RuleFolder> readIndexes() {
        List<RuleFolder> folders = Resources.text("gearwise/built/rule-folders.txt")
                .lines()
                .map(name -> RuleFolder.parse(name, Resources.text("gearwise/built/rules/" + name + ".tsv")))
                .toList();
        if (folders.isEmpty()) {
            throw new IllegalStateException("the build holds no rules; run mvn clean package");
        }
        return folders;
    }
}
