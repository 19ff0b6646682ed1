package gearwise.advisor.fix;

import gearwise.advisor.result.Finding;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.Status;
import gearwise.design.Design;
import gearwise.design.Waiver;
import java.util.List;

/** What the engineer accepted in one review. A waiver of 4 % too much torque is none for twice as much. */
final class GrantedWaivers {
    private final List<Finding> granted;

    GrantedWaivers(Review original) {
        this.granted = waived(original);
    }

    /** Whether each waived finding of another review was waived in the original too, and has not grown. */
    boolean cover(Review other) {
        return waived(other).stream().allMatch(finding -> granted.stream().anyMatch(given -> covers(given, finding)));
    }

    /** The design with only the waivers that were needed, and that excuse no figure beyond its limit. */
    Design withoutOverloads(Design design) {
        List<Waiver> kept = design.waivers().stream()
                .filter(waiver -> granted.stream()
                        .anyMatch(given -> given.rule().equals(waiver.rule())
                                && given.measure().utilisation() == null))
                .toList();
        return design.withWaivers(kept);
    }

    private static boolean covers(Finding given, Finding finding) {
        Double before = given.measure().utilisation();
        Double now = finding.measure().utilisation();
        return given.rule().equals(finding.rule())
                && given.stage() == finding.stage()
                && (now == null || (before != null && now <= before));
    }

    private static List<Finding> waived(Review review) {
        return review.findings().stream()
                .filter(finding -> finding.status() == Status.WAIVED)
                .toList();
    }
}
