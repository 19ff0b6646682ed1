package gearwise.advisor.select;

import gearwise.advisor.result.Advice;
import gearwise.advisor.result.Finding;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.Shortlist;
import gearwise.advisor.result.Status;
import gearwise.advisor.review.Headrooms;
import gearwise.advisor.review.Reviewer;
import gearwise.design.Design;
import gearwise.family.RatioWindow;
import gearwise.text.Message;
import gearwise.text.Phrase;
import gearwise.units.Quantity;
import gearwise.units.Rounding;
import gearwise.units.Unit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the drive of a layout that comes nearest to holding, and says what would have to change. */
final class NearestMiss {
    /** The strongest part at the right speed stays the nearest, unless one at another speed is this many times nearer. */
    private static final double SPEED_COUNTS = 10;

    private static final double[] REACHES = {1.5, 3, 1e9};
    private static final int MOST_SCANNED = 5000;
    private static final int MOST_REVIEWED = 200;

    private final Reviewer reviewer;

    NearestMiss(Reviewer reviewer) {
        this.reviewer = reviewer;
    }

    /** Looks at other speeds only where {@code widely}. */
    @Nullable
    RankedDrive of(LayoutSearch.Result result, boolean widely) {
        RankedDrive atSpeed =
                result.rejected().isEmpty() ? null : result.rejected().get(0);
        boolean farOff = atSpeed == null
                || (atSpeed.distance() > SPEED_COUNTS && result.layout().drive().size() == 1);
        RankedDrive other = widely && farOff ? atAnySpeed(result.layout()) : null;
        return other != null && (atSpeed == null || other.distance() * SPEED_COUNTS < atSpeed.distance())
                ? other
                : atSpeed;
    }

    Shortlist.Pick explained(RankedDrive drive) {
        Review review = drive.review();
        List<Message> changes = new ArrayList<>();
        for (Finding finding : review.gravestFirst()) {
            if (finding.status() == Status.FAIL || (finding.status() == Status.UNCHECKED && !drive.fails())) {
                Phrase words = texts -> finding.message(texts)
                        + Optional.ofNullable(finding.remedy(texts))
                                .map(remedy -> " " + remedy)
                                .orElse("");
                changes.add(Message.of("reason.quoted", "words", words));
            }
        }
        Advice.Headroom headroom =
                drive.fails() && drive.speedStatus() != Status.FAIL ? Headrooms.of(review, reviewer) : null;
        if (headroom != null) {
            changes.add(
                    0, Message.of("closest.load", "torque", new Quantity(Rounding.down(headroom.torque()), Unit.NM)));
        }
        return new Shortlist.Pick(review, null, changes);
    }

    private @Nullable RankedDrive atAnySpeed(Design layout) {
        VariantSearch variants = new VariantSearch(reviewer, layout, null);
        RankedDrive nearest = null;
        for (Combination parts : nearestInSpeed(layout)) {
            if (nearest != null && 1 + parts.speedError() > nearest.distance() * (1 + 1e-6)) {
                break;
            }
            RankedDrive drive = variants.best(parts);
            nearest = nearest == null || RankedDrive.NEAREST_MISS_FIRST.compare(drive, nearest) < 0 ? drive : nearest;
        }
        return nearest;
    }

    /** Widens the speed tolerance step by step, for as long as the combinations are few. At one speed the largest leads. */
    private List<Combination> nearestInSpeed(Design layout) {
        List<Combination> found = new ArrayList<>();
        for (int step = 0; step < REACHES.length && found.size() < MOST_REVIEWED; step++) {
            double reach = REACHES[step];
            Combinations widened = Combinations.of(
                    layout,
                    reviewer.families(),
                    window -> new RatioWindow(window.least() / reach, window.most() * reach, window.ideal()));
            found.clear();
            while (widened.hasNext() && found.size() < MOST_SCANNED) {
                found.add(widened.next());
            }
        }
        return found.stream()
                .sorted(Comparator.comparingDouble(Combination::speedError).thenComparingDouble(parts -> -parts.size()))
                .limit(MOST_REVIEWED)
                .toList();
    }
}
