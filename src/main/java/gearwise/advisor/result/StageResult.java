package gearwise.advisor.result;

import gearwise.catalog.Correction;
import gearwise.family.Detail;
import gearwise.family.Figure;
import gearwise.family.OrderLine;
import gearwise.family.Sketch;
import gearwise.text.Message;
import gearwise.text.Texts;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One stage of a review.
 *
 * @param maker a built-in maker's folder, or the name that an office's table gives
 * @param variant how the part is built or run, such as "synthetic oil"
 * @param serviceFactorBasis what the maker's service factor counts for this duty
 */
public record StageResult(
        int number,
        String part,
        String family,
        String maker,
        @Nullable Message variant,
        List<Figure> values,
        List<Detail> details,
        Locking locking,
        @Nullable Message serviceFactorBasis,
        List<Correction> corrections,
        @Nullable Supplier<Sketch> sketch,
        Supplier<List<OrderLine>> orderLines) {

    /** A stage with nothing to order. */
    public StageResult(
            int number,
            String part,
            String family,
            String maker,
            @Nullable Message variant,
            List<Figure> values,
            List<Detail> details,
            Locking locking,
            @Nullable Message serviceFactorBasis,
            List<Correction> corrections,
            @Nullable Supplier<Sketch> sketch) {
        this(
                number,
                part,
                family,
                maker,
                variant,
                values,
                details,
                locking,
                serviceFactorBasis,
                corrections,
                sketch,
                List::of);
    }

    /** One of the values by name, or null where it is not known. */
    public @Nullable Double value(String name) {
        return Figure.valueOf(name, values);
    }

    public String makerName(Texts texts) {
        return texts.has("maker." + maker) ? texts.of("maker." + maker) : maker;
    }

    /** The part with its variant: "A40U35, mineral oil". */
    public String describe(Texts texts) {
        return variant == null ? part : part + ", " + texts.of(variant);
    }
}
