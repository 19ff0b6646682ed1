package gearwise.family.transmission;

import gearwise.catalog.Audit;
import gearwise.design.Design;
import gearwise.design.Element;
import gearwise.design.Objection;
import gearwise.design.Purpose;
import gearwise.design.Stage;
import gearwise.family.BaseFamily;
import gearwise.family.Option;
import gearwise.family.Part;
import gearwise.family.RatioWindow;
import gearwise.family.StageFact;
import gearwise.family.StageSheet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What chains and belts share. No catalogue lists them, so a stage is always just what the design states. */
public abstract class Transmissions extends BaseFamily {
    private final Element wheel;

    Transmissions(String id, Element wheel, int order) {
        super(id, "any", order, TransmissionKeys.ALL);
        this.wheel = wheel;
    }

    @Override
    public String rules() {
        return "transmission";
    }

    @Override
    public boolean offered() {
        return false;
    }

    @Override
    public List<String> factors() {
        return List.of();
    }

    @Override
    public List<Part> parts() {
        return List.of();
    }

    @Override
    public Optional<Stage> find(String typed) {
        return Optional.empty();
    }

    @Override
    public List<Objection> objections(int number, Design design, Purpose purpose) {
        return new Wheels(design.drive().get(number - 1).settings()).objections(number);
    }

    /** It is the same in every candidate, so it adds nothing to their size. */
    @Override
    public List<Option> options(Stage open, RatioWindow window) {
        return List.of(new Option(open, id(), 0, ratio(open)));
    }

    @Override
    public double ratio(Stage stage) {
        return new Wheels(stage.settings()).ratio();
    }

    @Override
    public @Nullable Double pinionDiameter(Stage stage) {
        return new Wheels(stage.settings()).drivingDiameter();
    }

    @Override
    public Element pinionKind() {
        return wheel;
    }

    @Override
    public StageFact calculate(StageSheet sheet) {
        return new TransmissionCalculation(sheet, wheel).calculate();
    }

    @Override
    public void audit(Audit audit) {
        // There is no table to check.
    }
}
