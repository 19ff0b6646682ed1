package gearwise.report.html.svg;

import gearwise.family.Sketch;
import gearwise.family.Sketch.Box;
import gearwise.family.Sketch.Circle;
import gearwise.family.Sketch.Dimension;
import gearwise.family.Sketch.Shape;
import gearwise.family.Sketch.Style;
import gearwise.report.html.svg.Svg.Anchor;
import gearwise.text.Texts;
import gearwise.units.Unit;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Draws a family's sketch to scale, as large as fits. */
public final class SketchDrawing {
    private static final int HEIGHT = 220;
    private static final int MARGIN = 18;
    private static final double ARROW = 6;
    private static final double LABEL_HEIGHT = 11;
    private static final Lettering LABEL = new Lettering(9, false, Colours.INK);
    private static final Pen PITCH = new Pen(Colours.ACCENT, 0.7, "8 2 1.5 2");

    private final Svg svg = new Svg();
    private final Rectangle2D extent;
    private final double scale;

    /** The edges and centres that an extension line can start from. */
    private final List<Point2D> features = new ArrayList<>();

    private final List<Rectangle2D> taken = new ArrayList<>();

    private SketchDrawing(Sketch sketch) {
        extent = sketch.shapes().stream()
                .map(SketchDrawing::bounds)
                .reduce(Rectangle2D::createUnion)
                .orElseGet(Rectangle2D.Double::new);
        scale = Math.min(
                (Svg.HALF_WIDTH - 2 * MARGIN) / Math.max(1e-6, extent.getWidth()),
                (HEIGHT - 2 * MARGIN) / Math.max(1e-6, extent.getHeight()));
    }

    public static Picture of(Sketch sketch, Texts texts) {
        SketchDrawing drawing = new SketchDrawing(sketch);
        List<Dimension> dimensions = new ArrayList<>();
        for (Shape shape : sketch.shapes()) {
            if (shape instanceof Dimension dimension) {
                dimensions.add(dimension);
            } else if (shape instanceof Circle circle) {
                drawing.circle(circle);
            } else if (shape instanceof Box box) {
                drawing.box(box);
            }
        }
        dimensions.forEach(drawing::dimensionLine);
        List<String> labels = new ArrayList<>();
        for (Dimension dimension : dimensions) {
            double length = Math.hypot(dimension.x2() - dimension.x1(), dimension.y2() - dimension.y1());
            String label = dimension.symbol() + " = " + texts.number(Unit.MM.in(texts.units(), length));
            drawing.label(dimension, label);
            labels.add(dimension.symbol() + " = " + texts.quantity(length, Unit.MM));
        }
        String description = texts.of("html.sketch.description", "dimensions", String.join("; ", labels));
        return drawing.svg.finish("gw-picture", Svg.HALF_WIDTH, HEIGHT, description);
    }

    private void circle(Circle circle) {
        Rectangle2D at = placed(circle);
        svg.circle(at.getCenterX(), at.getCenterY(), at.getWidth() / 2, fill(circle.style()), pen(circle.style()));
        features.addAll(List.of(
                new Point2D.Double(at.getCenterX(), at.getCenterY()),
                new Point2D.Double(at.getMinX(), at.getCenterY()),
                new Point2D.Double(at.getMaxX(), at.getCenterY()),
                new Point2D.Double(at.getCenterX(), at.getMinY()),
                new Point2D.Double(at.getCenterX(), at.getMaxY())));
    }

    private void box(Box box) {
        Rectangle2D at = placed(box);
        if (at.isEmpty()) {
            svg.line(at.getMinX(), at.getMinY(), at.getMaxX(), at.getMaxY(), pen(box.style()));
        } else {
            svg.rectangle(at.getX(), at.getY(), at.getWidth(), at.getHeight(), fill(box.style()), pen(box.style()));
        }
        for (double x : List.of(at.getMinX(), at.getMaxX())) {
            features.add(new Point2D.Double(x, at.getMinY()));
            features.add(new Point2D.Double(x, at.getMaxY()));
        }
    }

    private void dimensionLine(Dimension dimension) {
        Rectangle2D at = placed(dimension);
        int alongX = at.getWidth() >= at.getHeight() ? 1 : 0;
        int alongY = 1 - alongX;
        // Arrows that have no room between the ends point at them from outside.
        int outward = at.getWidth() + at.getHeight() > 3 * ARROW ? 1 : -1;
        svg.line(at.getMinX(), at.getMinY(), at.getMaxX(), at.getMaxY(), Pen.THIN);
        svg.arrowhead(at.getMinX(), at.getMinY(), -alongX * outward, -alongY * outward, ARROW, Colours.INK);
        svg.arrowhead(at.getMaxX(), at.getMaxY(), alongX * outward, alongY * outward, ARROW, Colours.INK);
        extension(new Point2D.Double(at.getMinX(), at.getMinY()), alongX == 1);
        extension(new Point2D.Double(at.getMaxX(), at.getMaxY()), alongX == 1);
        taken.add(new Rectangle2D.Double(at.getX() - 1, at.getY() - 1, at.getWidth() + 2, at.getHeight() + 2));
    }

    private void extension(Point2D end, boolean level) {
        Point2D from = features.stream()
                .filter(point -> Math.abs(level ? point.getX() - end.getX() : point.getY() - end.getY()) < 0.05)
                .min(Comparator.comparingDouble(end::distance))
                .orElse(end);
        if (level) {
            double top = Math.min(end.getY() - 3, from.getY());
            svg.line(end.getX(), top, end.getX(), Math.max(end.getY() + 3, from.getY()), Pen.THIN);
        } else {
            double left = Math.min(end.getX() - 3, from.getX());
            svg.line(left, end.getY(), Math.max(end.getX() + 3, from.getX()), end.getY(), Pen.THIN);
        }
    }

    /** Puts a label in the first free place: on the line's outer side, on its inner side, or beyond either end. */
    private void label(Dimension dimension, String text) {
        Rectangle2D line = placed(dimension);
        boolean level = line.getWidth() >= line.getHeight();
        double length = LABEL.width(text);
        double outer = (level ? line.getCenterY() > HEIGHT / 2.0 : line.getCenterX() > Svg.HALF_WIDTH / 2.0) ? 1 : -1;
        double aside = outer * (LABEL_HEIGHT / 2 + 2);
        double beyond = (line.getWidth() + line.getHeight() + length) / 2 + ARROW + 3;
        double[][] offsets = {{0, aside}, {0, -aside}, {beyond, 0}, {-beyond, 0}, {0, 2.6 * aside}, {0, -2.6 * aside}};
        List<Rectangle2D> places = Arrays.stream(offsets)
                .map(offset -> level
                        ? inView(line.getCenterX() + offset[0], line.getCenterY() + offset[1], length, LABEL_HEIGHT)
                        : inView(line.getCenterX() + offset[1], line.getCenterY() + offset[0], LABEL_HEIGHT, length))
                .toList();
        Rectangle2D place = places.stream()
                .filter(candidate -> taken.stream().noneMatch(candidate::intersects))
                .findFirst()
                .orElse(places.get(0));
        taken.add(place);
        svg.rectangle(place.getX(), place.getY(), place.getWidth(), place.getHeight(), Colours.PAPER, Pen.NONE);
        if (level) {
            svg.text(place.getCenterX(), place.getCenterY() + 3, text, LABEL, Anchor.MIDDLE);
        } else {
            svg.uprightText(place.getCenterX() + 3, place.getCenterY(), text, LABEL);
        }
    }

    private static Rectangle2D inView(double centreX, double centreY, double width, double height) {
        double left = Math.max(0, Math.min(Svg.HALF_WIDTH - width, centreX - width / 2));
        double top = Math.max(0, Math.min(HEIGHT - height, centreY - height / 2));
        return new Rectangle2D.Double(left, top, width, height);
    }

    /** A shape's bounds in the picture's pixels. */
    private Rectangle2D placed(Shape shape) {
        Rectangle2D bounds = bounds(shape);
        return new Rectangle2D.Double(
                Svg.HALF_WIDTH / 2.0 + (bounds.getMinX() - extent.getCenterX()) * scale,
                HEIGHT / 2.0 - (bounds.getMaxY() - extent.getCenterY()) * scale,
                bounds.getWidth() * scale,
                bounds.getHeight() * scale);
    }

    private static Rectangle2D bounds(Shape shape) {
        Rectangle2D bounds = new Rectangle2D.Double();
        if (shape instanceof Circle circle) {
            double radius = circle.diameter() / 2;
            bounds.setFrameFromCenter(circle.x(), circle.y(), circle.x() + radius, circle.y() + radius);
        } else if (shape instanceof Box box) {
            bounds.setFrameFromDiagonal(box.x(), box.y(), box.x() + box.width(), box.y() + box.height());
        } else if (shape instanceof Dimension line) {
            bounds.setFrameFromDiagonal(line.x1(), line.y1(), line.x2(), line.y2());
        }
        return bounds;
    }

    private static String fill(Style style) {
        return switch (style) {
            case BODY -> Colours.ACCENT_PALE;
            case MATE -> Colours.BRASS;
            case PITCH -> Colours.NONE;
        };
    }

    private static Pen pen(Style style) {
        return style == Style.PITCH ? PITCH : Pen.OUTLINE;
    }
}
