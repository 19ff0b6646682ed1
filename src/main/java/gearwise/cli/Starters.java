package gearwise.cli;

import gearwise.Gearwise;
import gearwise.advisor.Depth;
import gearwise.advisor.result.Review;
import gearwise.design.Design;
import gearwise.design.Duty;
import gearwise.design.Entry;
import gearwise.design.Key;
import gearwise.design.Purpose;
import gearwise.design.read.DesignSource;
import gearwise.family.Family;
import gearwise.report.Format;
import gearwise.report.Template;
import gearwise.text.Message;
import gearwise.text.Refusal;
import gearwise.text.Resources;
import gearwise.text.Texts;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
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
        List<Design> rows = families.stream().map(each -> best(each, examples)).toList();
        destination.write(out -> {
            Template.write(destination.format(), gearwise.advisor().vocabulary(), rows, texts, out);
            return rows;
        });
    }

    /** The family's example with the best verdict; among equals, the one with the fewest keys. */
    private Design best(Family family, List<Design> examples) {
        return examples.stream()
                .filter(design -> design.drive().get(0).family().equals(family.id()))
                .map(design -> new Design(
                        texts.of(family.id() + ".name"),
                        withoutDemands(design.duty()),
                        design.drive(),
                        List.of(),
                        Map.of()))
                .filter(design -> gearwise.advisor()
                        .vocabulary()
                        .objections(design, Purpose.REVIEW)
                        .isEmpty())
                .map(design -> gearwise.advisor().review(design, Depth.VERDICT))
                .min(Comparator.comparing(Review::verdict)
                        .thenComparingInt(review ->
                                review.design().duty().settings().stated().size()))
                .orElseThrow(() -> new IllegalStateException("no example of " + family.id()))
                .design();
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

    private static Duty withoutDemands(Duty duty) {
        return duty.with(duty.settings()
                .keeping(name -> DEMANDS.stream().noneMatch(key -> key.name().equals(name))));
    }
}
