package gearwise.family;

import java.util.List;

/** A housing's temperature in °C over one cycle, once every cycle is like the one before. */
public record HeatCurve(int stage, List<Point> points) {
    /** At a time in s from the cycle's start. */
    public record Point(double time, double temperature) {}
}
