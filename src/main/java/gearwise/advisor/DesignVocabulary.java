package gearwise.advisor;

import gearwise.advisor.review.Families;
import gearwise.advisor.rules.RuleBook;
import gearwise.advisor.rules.RuleInfo;
import gearwise.advisor.select.Layouts;
import gearwise.catalog.Lazy;
import gearwise.design.Design;
import gearwise.design.Key;
import gearwise.design.Objection;
import gearwise.design.Purpose;
import gearwise.design.Stage;
import gearwise.design.Vocabulary;
import gearwise.drivetrain.DutyObjections;
import gearwise.family.Family;
import gearwise.family.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The families, parts and rules of one advisor, as the readers ask for them. */
final class DesignVocabulary implements Vocabulary {
    private final Families families;
    private final Layouts layouts;
    private final RuleBook rules;
    private final List<String> familyIds;
    private final Lazy<List<String>> partNames;

    DesignVocabulary(Families families, Layouts layouts, RuleBook rules) {
        this.families = families;
        this.layouts = layouts;
        this.rules = rules;
        this.familyIds = families.all().stream().map(Family::id).toList();
        this.partNames = new Lazy<>(() -> families.all().stream()
                .flatMap(family -> family.parts().stream())
                .map(Part::name)
                .toList());
    }

    @Override
    public List<String> families() {
        return familyIds;
    }

    @Override
    public List<Key<?>> keys(String family) {
        return families.get(family).keys();
    }

    @Override
    public List<String> factors(String family) {
        return families.get(family).factors();
    }

    @Override
    public Optional<Stage> part(String typed) {
        for (Family family : families.all()) {
            Optional<Stage> found = family.find(typed);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    @Override
    public List<String> partNames() {
        return partNames.get();
    }

    @Override
    public List<String> ruleIds() {
        return rules.all().stream().map(RuleInfo::id).toList();
    }

    @Override
    public List<Objection> objections(Design design, Purpose purpose) {
        List<Objection> found = new ArrayList<>(DutyObjections.of(design, purpose));
        found.addAll(layouts.objections(design, purpose));
        return found;
    }
}
