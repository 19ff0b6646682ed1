package gearwise;

import gearwise.advisor.Advisor;
import gearwise.advisor.rules.RuleInfo;
import gearwise.catalog.Breach;
import gearwise.catalog.Correction;
import gearwise.design.Stage;
import gearwise.family.Family;
import gearwise.family.Part;
import gearwise.family.PartNames;
import gearwise.text.Language;
import gearwise.text.Message;
import gearwise.text.Refusal;
import gearwise.text.Spelling;
import gearwise.text.Texts;
import gearwise.units.Unit;
import gearwise.units.UnitSystem;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Looks up families, parts and rules by the names that people type, and gives them as the trees of their JSON. */
public final class Listings {
    private final Advisor advisor;
    private final Texts texts;

    Listings(Advisor advisor, Language language) {
        this.advisor = advisor;
        this.texts = advisor.texts(language, UnitSystem.METRIC);
    }

    /**
     * The family of this id, in any case.
     *
     * @throws Refusal with the nearest one, where there is none
     */
    public Family family(String typed) {
        return advisor.families().stream()
                .filter(family -> family.id().equalsIgnoreCase(typed))
                .findFirst()
                .orElseThrow(() ->
                        unknown("lookup.family", typed, advisor.vocabulary().families()));
    }

    /**
     * The part of this name or order code.
     *
     * @throws Refusal with the nearest one, where there is none
     */
    public Part part(String typed) {
        List<Part> parts = advisor.families().stream()
                .flatMap(family -> family.parts().stream())
                .toList();
        return named(typed, parts)
                .or(() -> advisor.vocabulary().part(typed).map(Stage::part).flatMap(name -> named(name, parts)))
                .orElseThrow(() -> unknown(
                        "lookup.part", typed, parts.stream().map(Part::name).toList()));
    }

    /**
     * The rule of this id, in any case.
     *
     * @throws Refusal with the nearest one, where there is none
     */
    public RuleInfo rule(String typed) {
        return advisor.rules().all().stream()
                .filter(rule -> rule.id().equalsIgnoreCase(typed))
                .findFirst()
                .orElseThrow(
                        () -> unknown("lookup.rule", typed, advisor.vocabulary().ruleIds()));
    }

    public List<Correction> corrections(Part part) {
        return advisor.catalog().corrections(family(part.family()).maker(), part.name());
    }

    public Map<String, Object> partsTree(List<Family> families) {
        return Map.of(
                "parts",
                families.stream()
                        .flatMap(family -> family.parts().stream())
                        .map(this::figures)
                        .toList());
    }

    public Map<String, Object> tree(Part part) {
        Map<String, Object> units = new LinkedHashMap<>();
        for (Part.Property property : part.properties()) {
            if (property.unit() != Unit.NONE) {
                units.put(property.name(), property.unit().symbol());
            }
        }
        Map<String, Object> tree = figures(part);
        tree.put("units", units);
        tree.put("corrections", corrections(part).stream().map(this::tree).toList());
        return tree;
    }

    public Map<String, Object> rulesTree() {
        return tree(
                "rulesDigest",
                advisor.rules().digest(),
                "rules",
                advisor.rules().all().stream().map(this::tree).toList());
    }

    public Map<String, Object> tree(RuleInfo rule) {
        List<Map<String, Object>> limits = rule.limits().stream()
                .map(limit -> tree(
                        "name",
                        limit.name(),
                        "value",
                        limit.value(),
                        "unit",
                        limit.unit().symbol()))
                .toList();
        return tree(
                "id",
                rule.id(),
                "title",
                rule.title(texts),
                "reason",
                rule.reason(texts),
                "source",
                String.join("; ", rule.sources()),
                "limit",
                rule.limit(texts),
                "remedy",
                rule.remedy(texts),
                "folders",
                rule.folders(),
                "limits",
                limits);
    }

    public Map<String, Object> tree(CatalogAudit audit) {
        return tree(
                "catalogDigest",
                advisor.catalog().digest(),
                "sound",
                audit.sound(),
                "families",
                audit.families().stream().map(this::tree).toList(),
                "corrections",
                audit.corrections().stream().map(this::tree).toList(),
                "tableRemarks",
                audit.tableRemarks().stream().map(texts::of).toList());
    }

    private Map<String, Object> tree(CatalogAudit.Section section) {
        return tree(
                "family",
                section.family(),
                "checks",
                section.checks(),
                "breaches",
                section.breaches().stream().map(Listings::tree).toList(),
                "excused",
                section.excused().stream().map(Listings::tree).toList());
    }

    private static Map<String, Object> tree(Breach breach) {
        return tree(
                "part",
                breach.part(),
                "relation",
                breach.relation(),
                "found",
                breach.found(),
                "expected",
                breach.expected());
    }

    private Map<String, Object> tree(Correction correction) {
        return tree(
                "maker",
                correction.maker(),
                "part",
                correction.part(),
                "field",
                correction.field(),
                "kind",
                Spelling.of(correction.kind()),
                "printed",
                correction.printed(),
                "taken",
                correction.taken(),
                "why",
                correction.why(texts.language()));
    }

    private Map<String, Object> figures(Part part) {
        Map<String, Object> tree = tree("part", part.name(), "family", part.family());
        for (Part.Property property : part.properties()) {
            tree.put(
                    property.name(),
                    property.value() instanceof Double number ? plain(number) : texts.term(property.value()));
        }
        return tree;
    }

    private static Object plain(double number) {
        return number == Math.rint(number) ? (Object) (long) number : (Object) number;
    }

    private static Map<String, Object> tree(Object... namesAndValues) {
        Map<String, Object> tree = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            tree.put((String) namesAndValues[i], namesAndValues[i + 1]);
        }
        return tree;
    }

    private static Optional<Part> named(String name, List<Part> parts) {
        String folded = PartNames.fold(name);
        return parts.stream()
                .filter(part -> PartNames.fold(part.name()).equals(folded))
                .findFirst();
    }

    private static Refusal unknown(String key, String typed, List<String> choices) {
        // A size alone, such as NMS110, is nearer to its own parts than to any name of the same length.
        String start = PartNames.fold(typed);
        List<String> begun = choices.stream()
                .filter(choice -> PartNames.fold(choice).startsWith(start))
                .toList();
        String nearest =
                Spelling.nearest(typed, begun.isEmpty() ? choices : begun).orElse("");
        return new Refusal(Message.of(key, "text", typed, "nearest", nearest, "choices", choices));
    }
}
