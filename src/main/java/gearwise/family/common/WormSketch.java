package gearwise.family.common;

import gearwise.family.Sketch;
import java.util.List;

/** Draws a worm under its wheel, seen along the wheel's axis. */
public final class WormSketch {
    private WormSketch() {}

    /** All in mm. The worm's length is not to scale, and has no dimension. */
    public static Sketch of(double centreDistance, double wormDiameter, double wheelDiameter) {
        double radius = wheelDiameter / 2;
        double length = Math.max(0.7 * wheelDiameter, 1.5 * wormDiameter);
        double side = Math.max(radius, length / 2) + 0.25 * centreDistance;
        double top = radius + 0.25 * centreDistance;
        double wormBottom = -centreDistance - wormDiameter / 2;
        return new Sketch(List.of(
                new Sketch.Circle(0, 0, wheelDiameter, Sketch.Style.BODY),
                new Sketch.Box(-length / 2, wormBottom, length, wormDiameter, Sketch.Style.MATE),
                new Sketch.Box(-0.6 * length, -centreDistance, 1.2 * length, 0, Sketch.Style.PITCH),
                new Sketch.Box(-1.1 * radius, 0, 2.2 * radius, 0, Sketch.Style.PITCH),
                new Sketch.Box(0, -1.1 * radius, 0, 2.2 * radius, Sketch.Style.PITCH),
                new Sketch.Dimension(-radius, top, radius, top, "dm2"),
                new Sketch.Dimension(side, -centreDistance, side, 0, "a"),
                new Sketch.Dimension(-side, wormBottom, -side, wormBottom + wormDiameter, "dm1")));
    }
}
