package gearwise.report;

import gearwise.advisor.result.Merit;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.Selection;
import gearwise.advisor.result.Shortlist;
import gearwise.design.MotorKeys;
import gearwise.family.Assumption;
import gearwise.text.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The words for a selection's short list, and for the candidates that it folds away. */
public final class Picks {
    private Picks() {}

    /** The recommended drive; else what comes closest; else null. */
    public static Shortlist.@Nullable Pick leading(Selection selection) {
        Shortlist shortlist = selection.shortlist();
        return shortlist.recommended() != null ? shortlist.recommended() : shortlist.closest();
    }

    /** "Recommended", "Most efficient" or "Closest". */
    public static String role(Shortlist.Pick pick, Texts texts) {
        Merit merit = pick.merit();
        if (merit != null) {
            return merit.label(texts);
        }
        return texts.of(pick.review().verdict().holds() ? "report.pick.recommended" : "report.pick.closest");
    }

    public static List<String> sentences(Shortlist.Pick pick, Texts texts) {
        return pick.reasons().stream().map(texts::of).distinct().toList();
    }

    public static String reasons(Shortlist.Pick pick, Texts texts) {
        return String.join(" ", sentences(pick, texts));
    }

    /** The groups by the verdict of their best candidate, so that what holds is read first. */
    public static List<Selection.Group> bestFirst(Selection selection) {
        return selection.groups().stream()
                .sorted(Comparator.comparing(Selection.Group::verdict))
                .toList();
    }

    /** A group's candidates, with its smallest even where the limit cuts that off. */
    public static List<Review> listed(Selection selection, Selection.Group group, boolean withCopies) {
        List<Review> listed = new ArrayList<>(group.candidates());
        Review smallest = group.smallest();
        if (smallest != null && listed.stream().noneMatch(review -> isSmallest(review, group))) {
            listed.add(smallest);
        }
        listed.removeIf(review -> !withCopies && selection.shortlist().isCopy(review));
        return listed;
    }

    public static boolean isSmallest(Review review, Selection.Group group) {
        Review smallest = group.smallest();
        return smallest != null && review.design().equals(smallest.design());
    }

    /** What a selection assumed of the duty, each key once. Each drive has its own motor, so only the leading one's is given. */
    public static List<Assumption> assumed(Selection selection) {
        List<Review> reviews = Stream.concat(
                        Stream.ofNullable(leading(selection)).map(Shortlist.Pick::review),
                        selection.groups().stream()
                                .flatMap(group ->
                                        Stream.concat(group.candidates().stream(), Stream.ofNullable(group.closest()))))
                .toList();
        List<Assumption> assumed = new ArrayList<>();
        for (int index = 0; index < reviews.size(); index++) {
            for (Assumption assumption : reviews.get(index).assumptions()) {
                if (assumption.stage() == 0
                        && (index == 0 || !assumption.scope().equals(MotorKeys.SCOPE))) {
                    assumption.addTo(assumed);
                }
            }
        }
        return assumed;
    }

    /** Names the candidates that are only bigger copies of a sound one; empty where there is none. */
    public static String copies(Selection selection, Texts texts) {
        List<String> parts = selection.candidates().stream()
                .filter(selection.shortlist()::isCopy)
                .map(Review::parts)
                .distinct()
                .toList();
        return parts.isEmpty() ? "" : texts.of("report.copies", "parts", parts);
    }
}
