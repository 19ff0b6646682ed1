package gearwise.cli;

import gearwise.Gearwise;
import gearwise.advisor.Depth;
import gearwise.advisor.result.Review;
import gearwise.design.Design;
import gearwise.design.DesignTree;
import gearwise.design.Duty;
import gearwise.design.Entry;
import gearwise.design.Key;
import gearwise.design.Purpose;
import gearwise.design.Settings;
import gearwise.design.Stage;
import gearwise.design.read.DesignSource;
import gearwise.family.Family;
import gearwise.report.Format;
import gearwise.report.Template;
import gearwise.report.Trees;
import gearwise.text.Message;
import gearwise.text.Refusal;
import gearwise.text.Resources;
import gearwise.text.Texts;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@code init} command: a family's best example, cut down to what every user has to state. */
record Starters(Gearwise gearwise, Texts texts) {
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

    /** @param family null for the first family, or in a spreadsheet for all of them */
    void write(@Nullable Family family, Destination destination) {
        Path file = destination.file();
        if (file != null && Files.isRegularFile(file)) {
            throw new Refusal(Message.of("cli.output.exists", "file", file));
        }
        List<Family> families = family == null ? gearwise.advisor().families() : List.of(family);
        List<Design> examples = examples();
        if (destination.format() == Format.TEXT) {
            destination.print(new StarterText(families.get(0), best(families.get(0), examples), texts).text());
            return;
        }
        if (destination.format() == Format.JSON) {
            destination.print(Trees.json(DesignTree.of(best(families.get(0), examples))));
            return;
        }
        List<Design> rows = families.stream().map(each -> best(each, examples)).toList();
        destination.write(out -> {
            Template.write(destination.format(), gearwise.advisor().vocabulary(), rows, texts, out);
            return rows;
        });
    }

    /** The family's first example that holds; one with a catalogue part before one without, then the best verdict. */
    private Design best(Family family, List<Design> examples) {
        return examples.stream()
                .filter(design -> design.drive().get(0).family().equals(family.id()))
                .map(this::bare)
                .filter(design -> gearwise.advisor()
                        .vocabulary()
                        .objections(design, Purpose.REVIEW)
                        .isEmpty())
                .flatMap(Starters::withLessTorque)
                .map(design -> gearwise.advisor().review(design, Depth.VERDICT))
                .min(Comparator.comparing((Review review) -> !review.verdict().holds())
                        .thenComparing(review -> review.design().drive().get(0).part() == null)
                        .thenComparing(Review::verdict))
                .map(review -> withoutBorrowedFigures(review.design(), family))
                .orElseThrow(() -> new IllegalStateException("no example of " + family.id()));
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
