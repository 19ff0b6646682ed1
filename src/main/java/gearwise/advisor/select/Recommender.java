package gearwise.advisor.select;

import gearwise.advisor.facts.Criterion;
import gearwise.advisor.facts.Rival;
import gearwise.advisor.result.Finding;
import gearwise.advisor.result.Merit;
import gearwise.advisor.result.Shortlist;
import gearwise.advisor.result.StageResult;
import gearwise.advisor.result.Verdict;
import gearwise.advisor.review.Reviewer;
import gearwise.advisor.rules.RankStep;
import gearwise.advisor.rules.RuleBook;
import gearwise.design.Design;
import gearwise.design.Prefer;
import gearwise.design.Stage;
import gearwise.text.Message;
import gearwise.text.Phrase;
import gearwise.text.Spelling;
import gearwise.units.Quantity;
import gearwise.units.Rounding;
import gearwise.units.Unit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Names one drive of those that hold, with its reasons, and the alternatives that the rules find worth naming. */
final class Recommender {
    /** Drives whose ratios are this near, as a factor, count as the same drive in two sizes. */
    private static final double SAME_RATIO = 1.05;

    private final Reviewer reviewer;
    private final Preference preference;

    /** The drives that hold, the best first. */
    private final List<RankedDrive> holding;

    /** At least one of the drives must hold. */
    Recommender(Reviewer reviewer, Design design, List<RankedDrive> drives) {
        this.reviewer = reviewer;
        this.preference = Preference.of(reviewer.rules(), design.prefer());
        this.holding =
                drives.stream().filter(RankedDrive::holds).sorted(preference).toList();
    }

    /** {@code stagesAdded} says that the layouts which were tried first gave nothing. */
    Shortlist shortlist(List<RankedDrive> listed, boolean stagesAdded) {
        RankedDrive best = holding.get(0);
        List<Shortlist.Pick> alternatives = new ArrayList<>();
        for (Merit merit : Merit.values()) {
            bestAt(merit, best)
                    .filter(rival -> !rival.equals(best))
                    .flatMap(rival -> named(merit, rival, best).stream())
                    .findFirst()
                    .filter(found -> alternatives.stream()
                            .noneMatch(pick -> pick.review().equals(found.review())))
                    .ifPresent(alternatives::add);
        }
        Set<List<Stage>> copies = listed.stream()
                .filter(drive -> isCopy(drive) && !drive.equals(best))
                .map(drive -> drive.review().design().drive())
                .collect(Collectors.toCollection(HashSet::new));
        alternatives.forEach(pick -> copies.remove(pick.review().design().drive()));
        return new Shortlist(
                new Shortlist.Pick(best.review(), null, reasons(best, stagesAdded)), alternatives, null, copies);
    }

    /** Only size and a housing are worth a worse verdict. */
    private Stream<RankedDrive> bestAt(Merit merit, RankedDrive best) {
        Stream<RankedDrive> rivals = holding.stream()
                .filter(drive -> drive.figure(Criterion.WHOLE_DRIVE) == best.figure(Criterion.WHOLE_DRIVE));
        Predicate<RankedDrive> asSound = drive -> drive.figure(Criterion.WARNINGS) <= best.figure(Criterion.WARNINGS);
        return switch (merit) {
            case SIZE ->
                rivals.sorted(Comparator.comparingDouble(drive -> drive.figure(Criterion.SIZE)))
                        .limit(1);
            case EFFICIENCY -> rivals.filter(asSound).sorted(Preference.of(reviewer.rules(), Prefer.EFFICIENCY));
            case RESERVE -> rivals.filter(asSound).sorted(Preference.of(reviewer.rules(), Prefer.RESERVE));
            case COMPLETE_UNIT -> rivals.filter(this::complete).limit(1);
        };
    }

    private Optional<Shortlist.Pick> named(Merit merit, RankedDrive rival, RankedDrive best) {
        Criterion criterion = switch (merit) {
            case SIZE, COMPLETE_UNIT -> Criterion.SIZE;
            case EFFICIENCY -> Criterion.EFFICIENCY;
            case RESERVE -> Criterion.UTILISATION;
        };
        Rival fact = new Rival(
                merit,
                rival.figure(criterion),
                best.figure(criterion),
                Rounding.settle(
                        100 * rival.parts().size() / Math.max(1, best.parts().size())),
                rival.figure(Criterion.UTILISATION),
                complete(best));
        return reviewer.rules().judge(RuleBook.SELECTION, fact).drafts().stream()
                .findFirst()
                .map(draft -> {
                    List<Message> reasons = new ArrayList<>(List.of(quoted(draft.finding())));
                    if (rival.review().verdict() != Verdict.PASS) {
                        reasons.add(Message.of("reason.warns", "titles", warnings(rival)));
                    }
                    return new Shortlist.Pick(rival.review(), merit, reasons);
                });
    }

    private List<Message> reasons(RankedDrive best, boolean stagesAdded) {
        List<Message> reasons = new ArrayList<>();
        if (stagesAdded) {
            reasons.add(Message.of(
                    "reason.moreStages", "stages", best.parts().stages().size()));
        }
        if (best.figure(Criterion.WHOLE_DRIVE) == 0) {
            reasons.add(Message.of("reason.rackAlone"));
        }
        Quantity load = new Quantity(best.figure(Criterion.UTILISATION), Unit.PERCENT);
        reasons.add(
                best.review().verdict() == Verdict.PASS
                        ? Message.of("reason.passes", "utilisation", load)
                        : Message.of("reason.holds", "utilisation", load, "titles", warnings(best)));
        reasons.add(lead(best));
        best.review().findings().stream()
                .filter(finding -> finding.preference() != 0)
                .map(Recommender::quoted)
                .forEach(reasons::add);
        return reasons;
    }

    /** Says which step of the order puts the drive ahead of the next best. */
    private Message lead(RankedDrive best) {
        if (holding.size() == 1) {
            return Message.of("reason.only");
        }
        RankedDrive next = holding.get(1);
        RankStep step = preference.deciding(best.merits(), next.merits());
        String by = step == null ? "tie" : Spelling.of(step.criterion()) + (step.lowerFirst() ? ".lower" : ".higher");
        Phrase lead = texts -> texts.of(texts.has("lead." + by) ? "lead." + by : "lead.other");
        return Message.of("reason.lead", "next", next.review().parts(), "lead", lead);
    }

    private boolean isCopy(RankedDrive drive) {
        return holding.stream()
                .anyMatch(sound -> sound.parts().size() < drive.parts().size()
                        && preference.compare(sound, drive) < 0
                        && families(sound).equals(families(drive))
                        && Math.max(ratio(sound) / ratio(drive), ratio(drive) / ratio(sound)) <= SAME_RATIO);
    }

    private boolean complete(RankedDrive drive) {
        return families(drive).stream()
                .allMatch(id -> reviewer.families().get(id).housed());
    }

    private static List<String> families(RankedDrive drive) {
        return drive.review().stages().stream().map(StageResult::family).toList();
    }

    private static double ratio(RankedDrive drive) {
        return Objects.requireNonNull(drive.review().total("ratio"));
    }

    private static List<Message> warnings(RankedDrive drive) {
        return drive.review().gravestFirst().stream()
                .filter(finding -> Merits.counts(finding.status()))
                .map(Finding::rule)
                .distinct()
                .map(rule -> Message.of(rule + ".title"))
                .toList();
    }

    private static Message quoted(Finding finding) {
        return Message.of("reason.quoted", "words", (Phrase) finding::message);
    }
}
