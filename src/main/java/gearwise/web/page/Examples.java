package gearwise.web.page;

import gearwise.Gearwise;
import gearwise.advisor.Depth;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.Verdict;
import gearwise.catalog.Lazy;
import gearwise.design.Design;
import gearwise.design.Duty;
import gearwise.design.Entry;
import gearwise.design.Key;
import gearwise.design.Purpose;
import gearwise.design.Settings;
import gearwise.design.read.DesignSource;
import gearwise.report.Phrases;
import gearwise.text.Resources;
import gearwise.text.Texts;
import gearwise.web.form.Form;
import gearwise.web.form.LoadKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The example designs that are packed into the jar. */
@Component
public final class Examples {
    private static final Pattern DESIGN_FILE = Pattern.compile("examples/[^/]+\\.(yaml|json)");
    private static final List<Key<Double>> HEADLINE_KEYS =
            List.of(Duty.OUTPUT_TORQUE, Duty.OUTPUT_POWER, Duty.MASS, Duty.FORCE, Duty.OUTPUT_SPEED, Duty.LINEAR_SPEED);

    private final Gearwise gearwise;
    private final Lazy<List<Example>> all = new Lazy<>(this::read);

    /** @param review null for a duty whose parts are left to a selection */
    private record Example(Design design, @Nullable Review review) {}

    /**
     * One example on the start page.
     *
     * @param verdict null for a selection
     */
    public record Card(
            String name,
            LoadKind load,
            String duty,
            String drive,
            @Nullable Verdict verdict,
            String address) {}

    Examples(Gearwise gearwise) {
        this.gearwise = gearwise;
    }

    List<Card> cards(Texts texts) {
        return all.get().stream().map(example -> card(example, texts)).toList();
    }

    private Card card(Example example, Texts texts) {
        Design design = example.design();
        Review review = example.review();
        Form form = Form.of(
                design,
                review == null ? Purpose.SELECT : Purpose.REVIEW,
                texts,
                gearwise.advisor().vocabulary());
        Settings duty = design.duty().settings();
        String figures = HEADLINE_KEYS.stream()
                .filter(duty::has)
                .map(key -> texts.quantity(duty.get(key), key.unit()))
                .collect(Collectors.joining(" · "));
        LoadKind load = LoadKind.of(form);
        return new Card(
                design.name(),
                load,
                figures.isEmpty() ? load.label(texts) : figures,
                review == null ? texts.of("report.heading.select") : Phrases.families(review, texts),
                review == null ? null : review.verdict(),
                form.address());
    }

    private List<Example> read() {
        List<Example> examples = new ArrayList<>();
        for (String path : Resources.list("examples")) {
            if (DESIGN_FILE.matcher(path).matches()) {
                DesignSource source = DesignSource.ofText(path, Resources.text("gearwise/" + path));
                first(source, Purpose.REVIEW)
                        .map(design -> new Example(design, gearwise.advisor().review(design, Depth.VERDICT)))
                        .or(() -> first(source, Purpose.SELECT).map(design -> new Example(design, null)))
                        .ifPresent(examples::add);
            }
        }
        examples.sort(Comparator.comparing((Example example) -> example.review() != null)
                .thenComparing(example -> example.design().name()));
        return List.copyOf(examples);
    }

    private Optional<Design> first(DesignSource source, Purpose purpose) {
        return gearwise.reader().readAll(source, purpose).get(0) instanceof Entry.Readable readable
                ? Optional.of(readable.design())
                : Optional.empty();
    }
}
