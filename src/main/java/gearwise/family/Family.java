package gearwise.family;

import gearwise.catalog.Audit;
import gearwise.design.Design;
import gearwise.design.Duty;
import gearwise.design.Element;
import gearwise.design.Key;
import gearwise.design.Objection;
import gearwise.design.Purpose;
import gearwise.design.Settings;
import gearwise.design.Stage;
import gearwise.text.Message;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One family of parts and its maker's method.
 *
 * <p>The build finds each class named {@code *Family} in a package below this one. It needs a public constructor that
 * takes the {@link Catalog} and reads no table yet. Its rules are in {@code rules/ID}, and its label is {@code ID.name}
 * in the bundles. All methods may be called from many threads.
 */
public interface Family {

    /** Where in a chain a family's part can stand. */
    enum Position {
        /** It brings its own motor. */
        FIRST,
        ANY,
        /** It turns rotation into travel. */
        LAST
    }

    /** The name that design files use, such as {@code worm-set}. */
    String id();

    /** The maker's folder under {@code catalog}; its label is {@code maker.FOLDER} in the bundles. */
    String maker();

    /** Results list the families in the order of this number. */
    int order();

    /** The folder under {@code rules} that judges its stages; families may share one. */
    default String rules() {
        return id();
    }

    /** Whether a selection or a fix may choose the family unasked. A chain or a belt is only ever named. */
    default boolean offered() {
        return true;
    }

    default Position position() {
        return Position.ANY;
    }

    /** Where this part can stand, in a family some of whose parts bring a motor. */
    default Position position(Stage stage) {
        return position();
    }

    /** Whether any of its parts brings a motor. */
    default boolean offersMotors() {
        return position() == Position.FIRST;
    }

    /** False for a family whose parts all come from an office's tables, while there are none: it is then unknown. */
    default boolean present() {
        return true;
    }

    /** Whether a part is a complete unit in its own housing, and not loose gears. */
    default boolean housed() {
        return position() == Position.FIRST;
    }

    /** The drive keys, without {@code part}, {@code family} and {@code factors}. */
    List<Key<?>> keys();

    /** Whether the stage brings a rating of its own, which holds only for this part as it is stated. */
    default boolean statesRating(Stage stage) {
        return keys().stream()
                .anyMatch(
                        key -> key.role() == Key.Role.RATING && stage.settings().has(key));
    }

    /**
     * Whether the catalogue rates any of the family's parts. Where it does not, the rules leave every stage unchecked
     * that states no rating, and a search need not look on for one that holds.
     */
    default boolean ratesParts() {
        return true;
    }

    /** The values that {@code factors} may replace: each goes through {@link StageSheet#factor}. */
    List<String> factors();

    /** Those of the factors that rate a part higher as they rise; all others are harsher as they rise. */
    default List<String> ratingFactors() {
        return List.of();
    }

    /** The tables in the maker's folder, without {@code .csv}, that an office may add its own parts to. */
    default List<String> partTables() {
        return List.of();
    }

    /** The catalogue's parts, for browsing. */
    List<Part> parts();

    /** The stage that a part's name or order code stands for, in any case and spacing; empty for another family's. */
    Optional<Stage> find(String typed);

    /**
     * What stands against one stage of a design. For a review, the stage must say enough to be calculated. For a
     * selection it holds only this family's keys, and may leave the part and the options open.
     */
    List<Objection> objections(int number, Design design, Purpose purpose);

    /**
     * The stages that fill in what an open one leaves out, each fit for a review. Whatever the open stage states is
     * kept, its part too. This only prunes by ratio: the rules decide what is offered.
     */
    List<Option> options(Stage open, RatioWindow window);

    /** The open stage as one that the maker would build to order; empty where it builds none. */
    default Optional<Stage> madeToOrder(Stage open) {
        return Optional.empty();
    }

    /** An option for a stage whose part was open, with whatever the duty alone settles, such as a rack's length. */
    default Stage fitted(Stage option, Duty duty) {
        return option;
    }

    /** Input speed over output speed of a stage that is fit for a review; 1 for a {@link Position#LAST} family. */
    double ratio(Stage stage);

    /**
     * A stage to review, with a ratio that it leaves open set to the one wanted. Only a family whose parts come in a
     * range of ratios has anything to do.
     */
    default Stage withRatio(Stage stage, double wanted) {
        return stage;
    }

    /** The pitch diameter in mm of the gear on the input shaft, which loads the stage before; null where none does. */
    default @Nullable Double pinionDiameter(Stage stage) {
        return null;
    }

    /** What kind of wheel that pinion is, which says how hard it pulls. */
    default Element pinionKind() {
        return Element.GEAR;
    }

    /** The motor that a stage brings with it; null where it brings none. */
    default Motor.@Nullable BuiltIn motor(Stage stage, double inputSpeed) {
        return null;
    }

    /** The stage with what the design's {@code motor} says of a motor that it brings. */
    default Stage withMotor(Stage stage, Settings motor) {
        return stage;
    }

    /** A calculated stage with each smaller motor that may do its job, the smallest first; none where the motor is stated. */
    default List<Stage> withSmallerMotors(StageSheet sheet) {
        return List.of();
    }

    /** Applies the maker's method, writes the working on the sheet, and returns the fact that the rules judge. */
    StageFact calculate(StageSheet sheet);

    /**
     * A further fact for the family's rules: a calculated first stage with the separate motor that turns it, which may
     * be a proposed one. Null where the family has nothing to judge of the two.
     */
    default @Nullable Subject joinedTo(StageSheet sheet, Motor motor) {
        return null;
    }

    /** What to buy for a calculated stage. It is asked for only by a report that shows it. */
    default List<OrderLine> orderLines(StageSheet sheet) {
        Message variant = sheet.variant();
        Message part = Message.of("order.part", "family", Message.of(id() + ".name"), "part", sheet.part());
        return List.of(OrderLine.one(
                variant == null ? part : Message.of("order.variant", "part", part, "variant", variant), null));
    }

    /** Checks the catalogue data against the relations that hold on every sound row. */
    void audit(Audit audit);
}
