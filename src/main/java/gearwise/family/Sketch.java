package gearwise.family;

import java.util.List;

/**
 * A dimensioned drawing of a stage's parts. Lengths are mm, x runs right and y runs up; the renderer scales it to fit.
 */
public record Sketch(List<Shape> shapes) {

    /** One thing to draw, in the order given. */
    public sealed interface Shape {}

    /** How a shape is drawn. */
    public enum Style {
        /** A filled outline. */
        BODY,
        /** A filled outline in a second tone, for the mating part. */
        MATE,
        /** A thin chain line, for pitch circles and axes. */
        PITCH
    }

    /** A circle about its centre. */
    public record Circle(double x, double y, double diameter, Style style) implements Shape {}

    /** A rectangle from its lower left corner; with no height or no width it is a line. */
    public record Box(double x, double y, double width, double height, Style style) implements Shape {}

    /** A horizontal or vertical dimension line between two points, labelled with its symbol and its length. */
    public record Dimension(double x1, double y1, double x2, double y2, String symbol) implements Shape {}
}
