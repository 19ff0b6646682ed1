package gearwise.drivetrain.cases;

import gearwise.family.PeakRating;
import gearwise.family.Subject;
import gearwise.text.Message;
import gearwise.units.Quantity;
import gearwise.units.Rounding;
import gearwise.units.Span;
import gearwise.units.Unit;
import org.jspecify.annotations.Nullable;

/**
 * What a start, a stop or a jam puts on one stage's output, against what the stage bears, in Nm.
 *
 * @param torque a range where it rests on a typical motor
 * @param stated whether the design states the cause: a direct start, a brake torque, or that the machine can jam
 * @param bearable what both teeth and bearings are sure to bear; null where the maker is silent
 * @param ceiling up to where nothing is known to give way; more than the bearable torque only below a breaking torque
 * @param breaking what the teeth are known not to bear
 * @param cure what would save every stage: the least ramp in s, the greatest brake torque, or the limiter's setting
 * @param bearingsBind whether the bearable torque is that of the bearings, under the force that grows with it
 */
public record Peak(
        int stage,
        Case moment,
        Span torque,
        boolean stated,
        @Nullable Double bearable,
        @Nullable Double ceiling,
        @Nullable Double breaking,
        @Nullable Double cure,
        boolean bearingsBind)
        implements Subject {
    static Peak of(int stage, Case moment, Span torque, boolean stated, PeakRating rating, @Nullable Double cure) {
        Double bearable = rating.torque();
        return new Peak(
                stage,
                moment,
                torque,
                stated,
                bearable,
                rating.ceiling(),
                rating.breaking(),
                cure,
                bearable != null && !bearable.equals(rating.teeth()));
    }

    /** A stated cause passes only with the least favourable motor; a warning goes by the median. */
    public double judged() {
        return Rounding.meeting(stated ? torque.most() : torque.typical(), bearable);
    }

    /** The cure in words, or what is left where there is none. */
    public Message advice() {
        Message words = cure == null
                ? Message.of("cure.none")
                : Message.of(
                        "cure." + moment.id(),
                        "figure",
                        new Quantity(cure, moment == Case.START ? Unit.SECONDS : Unit.NM));
        return bearingsBind ? Message.of("cure.bearings", "cure", words) : words;
    }
}
