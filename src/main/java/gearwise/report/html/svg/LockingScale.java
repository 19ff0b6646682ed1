package gearwise.report.html.svg;

import gearwise.advisor.result.Locking;
import gearwise.report.html.svg.Svg.Anchor;
import gearwise.text.Texts;
import gearwise.units.Quantity;
import gearwise.units.Unit;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** The maker's self-locking bands, with the lead angle on them. The bands are drawn equally wide, to stay legible. */
public final class LockingScale {
    private static final int HEIGHT = 72;
    private static final int BAND_TOP = 24;
    private static final int BAND_HEIGHT = 30;
    private static final double WIDTH = Svg.HALF_WIDTH - 2;

    private record Band(Locking.Kind kind, double from, double to, String fill) {}

    private LockingScale() {}

    public static Picture of(Locking.Scale scale, Texts texts) {
        List<Band> bands = bands(scale);
        double width = WIDTH / bands.size();
        double angle = scale.leadAngle();
        double pointer = 1;
        Svg svg = new Svg();
        StringJoiner bounds = new StringJoiner(", ");
        for (int i = 0; i < bands.size(); i++) {
            Band band = bands.get(i);
            double left = 1 + i * width;
            String name = band.kind().label(texts);
            String from = texts.quantity(band.from(), Unit.DEGREE);
            svg.rectangle(left, BAND_TOP, width, BAND_HEIGHT, band.fill(), Pen.THIN);
            label(svg, name, left + width / 2, width - 6);
            svg.text(left, HEIGHT - 5, from, Lettering.SMALL, i == 0 ? Anchor.START : Anchor.MIDDLE);
            bounds.add(texts.of("html.scale.band", "name", name, "from", from));
            if (angle > band.from() && angle <= band.to()) {
                pointer = left + width * (angle - band.from()) / (band.to() - band.from());
            }
        }
        String reading = "γ = " + texts.quantity(angle, Unit.DEGREE);
        double half = Lettering.STRONG.width(reading) / 2;
        svg.polygon(Colours.MARKER, pointer, BAND_TOP + 3, pointer - 5, BAND_TOP - 8, pointer + 5, BAND_TOP - 8);
        svg.text(Math.max(half, Math.min(WIDTH - half, pointer)), 11, reading, Lettering.STRONG, Anchor.MIDDLE);
        String description =
                texts.of("html.scale.description", "angle", new Quantity(angle, Unit.DEGREE), "bands", bounds);
        return svg.finish("gw-picture", Svg.HALF_WIDTH, HEIGHT, description);
    }

    private static List<Band> bands(Locking.Scale scale) {
        double dynamic = Objects.requireNonNullElse(scale.dynamicUpTo(), 0.0);
        double end = Math.max(scale.freeAbove() * 2, scale.leadAngle() * 1.25);
        return Stream.of(
                        new Band(Locking.Kind.DYNAMIC, 0, dynamic, Colours.ACCENT_MID),
                        new Band(Locking.Kind.STATIC, dynamic, scale.staticUpTo(), Colours.ACCENT_PALE),
                        new Band(Locking.Kind.SLUGGISH, scale.staticUpTo(), scale.freeAbove(), Colours.BRASS),
                        new Band(Locking.Kind.FREE, scale.freeAbove(), end, Colours.PAPER))
                .filter(band -> band.to() > band.from())
                .toList();
    }

    private static void label(Svg svg, String name, double centre, double room) {
        Lettering lettering = Lettering.SMALL.in(Colours.INK);
        List<String> lines = lettering.lines(name, room);
        double baseline = BAND_TOP + BAND_HEIGHT / 2.0 + 3 - (lines.size() - 1) * 5;
        for (String line : lines) {
            svg.fittedText(centre, baseline, line, lettering, room);
            baseline += 10;
        }
    }
}
