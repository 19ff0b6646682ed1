package gearwise.advisor.result;

import gearwise.design.SelfLocking;
import gearwise.family.Subject;
import gearwise.text.Message;
import gearwise.text.Spelling;
import gearwise.text.Texts;
import org.jspecify.annotations.Nullable;

/**
 * How a stage behaves when its load drives it, as its family's rules class it.
 *
 * @param reason a clause that says why, such as "its lead angle of 5.4° is over 4.5°"
 * @param scale the lead angle and the maker's bounds, where the class rests on them
 * @param sticks whether a stage that turns backwards once it moves may yet stay put from rest
 */
public record Locking(
        int stage,
        Kind kind,
        Message reason,
        String source,
        @Nullable Scale scale,
        boolean sticks) implements Subject {

    public Locking(int stage, Kind kind, Message reason, String source, @Nullable Scale scale) {
        this(stage, kind, reason, source, scale, false);
    }

    public @Nullable Double leadAngle() {
        return scale == null ? null : scale.leadAngle();
    }

    /** The lead angle that bounds a requirement, or null where the maker gives none. */
    public @Nullable Double boundFor(SelfLocking required) {
        if (scale == null) {
            return null;
        }
        return switch (required) {
            case DYNAMIC -> scale.dynamicUpTo();
            case STATIC -> Double.valueOf(scale.staticUpTo());
            case BACK_DRIVABLE -> Double.valueOf(scale.freeAbove());
        };
    }

    /** From the firmest hold to none. */
    public enum Kind {
        /** Stops a running load, and so also holds at rest. */
        DYNAMIC,
        /** Holds at rest. */
        STATIC,
        /** Holds at rest in theory, but the maker does not claim it. */
        DOUBTFUL,
        /** Neither holds, nor is sure to turn backwards. */
        SLUGGISH,
        /** The load can turn it. */
        FREE,
        UNKNOWN;

        public String label(Texts texts) {
            return texts.of("locking." + Spelling.of(this));
        }
    }

    /**
     * Angles in degrees.
     *
     * @param dynamicUpTo null where the maker gives no angle for dynamic locking
     */
    public record Scale(double leadAngle, @Nullable Double dynamicUpTo, double staticUpTo, double freeAbove) {}
}
