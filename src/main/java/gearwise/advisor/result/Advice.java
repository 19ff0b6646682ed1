package gearwise.advisor.result;

import gearwise.text.Message;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What takes further reviews to find out, and so is left out of a large batch.
 *
 * @param fixes the smallest changes that make a failing design hold, the smallest first
 * @param curves each stage's permissible torque against its speed, where it has one
 */
public record Advice(List<Fix> fixes, @Nullable Headroom headroom, List<TorqueCurve> curves) {
    public static final Advice NONE = new Advice(List.of(), null, List.of());

    /**
     * A changed design that the rules have judged.
     *
     * @param change what to do, as a sentence
     */
    public record Fix(Message change, Review review) {}

    /**
     * How far the load can rise before a rule fails or can no longer be checked.
     *
     * @param torque the most steady torque at the driven shaft, in Nm
     * @param factor that torque over the duty's own; under 1 for an overloaded design
     * @param rule the rule that binds first, on {@code stage}
     */
    public record Headroom(double torque, double factor, String rule, int stage) {}

    /** Permissible torque in Nm against the stage's output speed in rpm, ascending; and the duty's own point. */
    public record TorqueCurve(int stage, List<Point> points, Point duty) {}

    /** A torque at a speed. */
    public record Point(double speed, double torque) {}
}
