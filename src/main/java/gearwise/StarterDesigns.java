package gearwise;

import gearwise.advisor.Depth;
import gearwise.advisor.result.Review;
import gearwise.design.Design;
import gearwise.design.Duty;
import gearwise.design.Entry;
import gearwise.design.Key;
import gearwise.design.Purpose;
import gearwise.design.Settings;
import gearwise.design.Stage;
import gearwise.design.read.DesignSource;
import gearwise.family.Family;
import gearwise.family.Part;
import gearwise.family.RatioWindow;
import gearwise.report.Format;
import gearwise.report.Template;
import gearwise.text.Resources;
import gearwise.text.Texts;
import gearwise.units.Rounding;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Designs to begin with: each family's best example, cut down to what every user has to state. */
public record StarterDesigns(Gearwise gearwise, Texts texts) {
    /** Stating one of these asks for a check that not every family can make. */
    private static final List<Key<?>> DEMANDS = List.of(
            Duty.LIFE,
            Duty.PEAK_TORQUE,
            Duty.RADIAL_LOAD,
            Duty.AXIAL_LOAD,
            Duty.ELEMENT,
            Duty.ELEMENT_DIAMETER,
            Duty.MAX_BACKLASH,
            Duty.ENVIRONMENT,
            Duty.SELF_LOCKING);

    /** Writes a sheet to fill in, with a row for each of the families. */
    public void writeSheet(List<Family> families, Format format, OutputStream out) throws IOException {
        Template.write(
                format,
                gearwise.advisor().vocabulary(),
                families.stream().map(this::of).toList(),
                texts,
                out);
    }

    /** The family's first example that holds; one with a catalogue part before one without, then the best verdict. */
    public Design of(Family family) {
        return examples().stream()
                .filter(design -> design.drive().get(0).family().equals(family.id()))
                .map(this::bare)
                .filter(design -> gearwise.advisor()
                        .vocabulary()
                        .objections(design, Purpose.REVIEW)
                        .isEmpty())
                .flatMap(StarterDesigns::withLessTorque)
                .map(design -> gearwise.advisor().review(design, Depth.VERDICT))
                .min(Comparator.comparing((Review review) -> !review.verdict().holds())
                        .thenComparing(review -> review.design().drive().get(0).part() == null)
                        .thenComparing(Review::verdict))
                .map(review -> withoutBorrowedFigures(review.design(), family))
                .orElseGet(() -> ofFirstPart(family));
    }

    /** A family whose parts are the office's has no example: its first part, at half its rating and its own speed. */
    private Design ofFirstPart(Family family) {
        Part part = family.parts().get(0);
        Map<String, Double> figures = new HashMap<>();
        for (Part.Property property : part.properties()) {
            if (property.value() instanceof Double figure) {
                figures.put(property.name(), figure);
            }
        }
        double rated = Objects.requireNonNull(figures.get("ratedTorque"));
        Settings duty = Settings.NONE
                .with(
                        Duty.OUTPUT_TORQUE,
                        Rounding.down(Math.min(rated, figures.getOrDefault("motorTorque", rated)) / 2))
                .with(Duty.INPUT_SPEED, Objects.requireNonNull(figures.get("inputSpeed")));
        Stage named = family.find(part.name()).orElseThrow();
        Stage stage = family.options(named, RatioWindow.ANY).get(0).stage();
        return new Design(
                texts.of(family.id() + ".name"), new Duty(duty, List.of()), List.of(stage), List.of(), Map.of());
    }

    /** Left in, an example's rating, or its own safety factor, would let a design pass on a figure that nobody chose. */
    private static boolean isBorrowed(Key<?> key) {
        return key.role() == Key.Role.RATING || (key.kind() == Key.Kind.QUANTITY && key.fallback() != null);
    }

    private static Design withoutBorrowedFigures(Design design, Family family) {
        Stage stage = design.drive().get(0);
        Settings kept = stage.settings()
                .keeping(name ->
                        family.keys().stream().noneMatch(key -> key.name().equals(name) && isBorrowed(key)));
        return design.withStage(1, stage.with(kept));
    }

    /** An example may show a fault, or rely on a demand or a factor that is now gone; less torque then mends it. */
    private static Stream<Design> withLessTorque(Design design) {
        Settings duty = design.duty().settings();
        Double torque = duty.find(Duty.OUTPUT_TORQUE);
        return torque == null
                ? Stream.of(design)
                : Stream.of(torque, torque / 2, torque / 4)
                        .map(less -> design.with(design.duty().with(duty.with(Duty.OUTPUT_TORQUE, less))));
    }

    private Design bare(Design example) {
        Stage stage = example.drive().get(0);
        Settings duty = example.duty()
                .settings()
                .keeping(name -> DEMANDS.stream().noneMatch(key -> key.name().equals(name)));
        Stage withoutFactors = new Stage(stage.part(), stage.families(), stage.settings(), Map.of());
        return new Design(
                texts.of(stage.family() + ".name"),
                example.duty().with(duty),
                List.of(withoutFactors),
                List.of(),
                Map.of());
    }

    /** The shipped examples that name one part for a steady duty. */
    private List<Design> examples() {
        return Resources.list("examples").stream()
                .filter(path -> path.matches("examples/[^/]+\\.yaml"))
                .map(path -> DesignSource.ofText(path, Resources.text("gearwise/" + path)))
                .flatMap(source -> gearwise.reader().readAll(source, Purpose.REVIEW).stream())
                .filter(Entry.Readable.class::isInstance)
                .map(entry -> ((Entry.Readable) entry).design())
                .filter(design ->
                        design.drive().size() == 1 && design.duty().cycle().isEmpty())
                .toList();
    }
}
