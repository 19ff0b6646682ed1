package gearwise.advisor.review;

import gearwise.advisor.facts.Demand;
import gearwise.advisor.facts.OpenDemand;
import gearwise.advisor.result.Locking;
import gearwise.advisor.result.StageResult;
import gearwise.advisor.rules.Draft;
import gearwise.advisor.rules.Findings;
import gearwise.advisor.rules.RuleBook;
import gearwise.design.Duty;
import gearwise.design.Environment;
import gearwise.design.MotorKeys;
import gearwise.design.Settings;
import gearwise.family.ElementLoads;
import gearwise.family.Family;
import gearwise.family.Figure;
import gearwise.family.Force;
import gearwise.family.Limits;
import gearwise.family.Load;
import gearwise.family.Motor;
import gearwise.family.OwnBearings;
import gearwise.family.StageSheet;
import gearwise.family.Subject;
import gearwise.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A stage that the rules have judged by itself. */
public record JudgedStage(CalculatedStage calculated, List<Draft> drafts, Locking locking) {
    private static final Message NO_LOCKING_DATA = Message.of("SELF-LOCKING.because.unknown");

    /** Runs the family's rules, and then the common ones on each stated demand that those left unanswered. */
    public static JudgedStage of(CalculatedStage stage, Settings duty, RuleBook rules) {
        Findings own = rules.judge(stage.family().rules(), List.of(stage.fact()), number -> stage);
        List<OpenDemand> open = demands(stage.sheet(), stage.family().housed(), duty, rules.limits());
        open.removeIf(demand -> own.answered(demand.demand()));
        List<Draft> drafts = own.drafts();
        if (!open.isEmpty()) {
            drafts = new ArrayList<>(drafts);
            drafts.addAll(rules.judge(RuleBook.COMMON, open, number -> stage).drafts());
        }
        Locking locking = own.lockingFound();
        int number = stage.sheet().number();
        return new JudgedStage(
                stage,
                drafts,
                locking != null ? locking : new Locking(number, Locking.Kind.UNKNOWN, NO_LOCKING_DATA, "", null));
    }

    /** The findings on a first stage with its motor. One that is known by its torque alone may be of any build. */
    List<Draft> joinedTo(@Nullable Motor motor, RuleBook rules) {
        boolean byTorque =
                calculated.motor().has(MotorKeys.TORQUE) && !calculated.motor().has(MotorKeys.POWER);
        Subject joint = motor == null || byTorque ? null : calculated.family().joinedTo(sheet(), motor);
        return joint == null
                ? List.of()
                : rules.judge(calculated.family().rules(), List.of(joint), number -> calculated)
                        .drafts();
    }

    StageSheet sheet() {
        return calculated.sheet();
    }

    /** With the figures that the operating cases add. */
    public StageResult result(List<Figure> ofCases) {
        StageSheet sheet = sheet();
        Family family = calculated.family();
        return new StageResult(
                sheet.number(),
                sheet.part(),
                family.id(),
                Objects.requireNonNullElse(sheet.maker(), family.maker()),
                sheet.variant(),
                ofCases.isEmpty()
                        ? sheet.figures()
                        : Stream.concat(sheet.figures().stream(), ofCases.stream())
                                .toList(),
                sheet.details(),
                locking,
                sheet.serviceFactorBasis(),
                sheet.corrections(),
                sheet.sketch(),
                () -> family.orderLines(sheet));
    }

    private static List<OpenDemand> demands(StageSheet sheet, boolean housed, Settings duty, Limits limits) {
        List<OpenDemand> demands = new ArrayList<>();
        Load load = sheet.load();
        int stage = sheet.number();
        double radial = atPeak(ElementLoads.radial(load, limits), load);
        if (radial > 0) {
            demands.add(new OpenDemand(stage, Demand.RADIAL_LOAD, radial, sheet.statedDrive(OwnBearings.RADIAL)));
        }
        double axial = atPeak(load.forces().axial(), load);
        if (axial > 0) {
            demands.add(new OpenDemand(stage, Demand.AXIAL_LOAD, axial, sheet.statedDrive(OwnBearings.AXIAL)));
        }
        if (load.greatestTorque() > load.torque()) {
            demands.add(new OpenDemand(stage, Demand.PEAK_TORQUE, load.greatestTorque(), null));
        }
        if (load.maxBacklash() != null) {
            demands.add(new OpenDemand(stage, Demand.MAX_BACKLASH, load.maxBacklash(), null));
        }
        if (duty.has(Duty.LIFE)) {
            demands.add(new OpenDemand(stage, Demand.LIFE, duty.get(Duty.LIFE), sheet.valueOf("boundLife")));
        }
        if (duty.get(Duty.ENVIRONMENT) != Environment.NORMAL) {
            demands.add(new OpenDemand(stage, Demand.ENVIRONMENT, null, null, housed, duty.get(Duty.ENVIRONMENT)));
        }
        if (duty.has(Duty.AMBIENT)) {
            demands.add(new OpenDemand(stage, Demand.COLD, duty.get(Duty.AMBIENT), null));
            demands.add(new OpenDemand(stage, Demand.HEAT, duty.get(Duty.AMBIENT), null));
        }
        return demands;
    }

    private static double atPeak(@Nullable Force force, Load load) {
        return force == null ? 0 : force.at(load.greatestTorque());
    }
}
