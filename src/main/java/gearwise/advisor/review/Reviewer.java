package gearwise.advisor.review;

import gearwise.advisor.facts.AnyStage;
import gearwise.advisor.result.Advice;
import gearwise.advisor.result.Finding;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.StageResult;
import gearwise.advisor.result.Status;
import gearwise.advisor.rules.Draft;
import gearwise.advisor.rules.RuleBook;
import gearwise.design.Design;
import gearwise.drivetrain.AngularBacklash;
import gearwise.drivetrain.Machine;
import gearwise.drivetrain.cases.Cases;
import gearwise.drivetrain.cases.Gearing;
import gearwise.drivetrain.cases.Operation;
import gearwise.family.Assumption;
import gearwise.family.Figure;
import gearwise.family.Load;
import gearwise.family.Motor;
import gearwise.family.Worksheet;
import gearwise.formulas.Dynamics;
import gearwise.text.Message;
import gearwise.units.Rounding;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Takes one design through the calculation and the rules. */
public final class Reviewer {
    private final Families families;
    private final RuleBook rules;

    public Reviewer(Families families, RuleBook rules) {
        this.families = families;
        this.rules = rules;
    }

    public Families families() {
        return families;
    }

    public RuleBook rules() {
        return rules;
    }

    public Review review(Design design) {
        Train train = train(design);
        return conclude(train, judgeStages(train));
    }

    /** A duty with no load gets what its motor delivers, which takes a first pass for the stages' efficiencies. */
    public Train train(Design design) {
        Train train = Train.of(design, families, rules.limits(), 1);
        Motor motor = train.motor();
        if (motor == null || Machine.loaded(design.duty())) {
            return train;
        }
        Gearing gearing = gearing(judgeStages(train)).atPeak();
        return Train.of(
                design,
                families,
                rules.limits(),
                Rounding.settle(
                        Dynamics.outputTorque(motor.continuousTorque(), gearing.ratio(), gearing.efficiency())));
    }

    /** Works from the load back to the motor, and returns the stages from the motor to the load. */
    List<JudgedStage> judgeStages(Train train) {
        JudgedStage[] stages = new JudgedStage[train.size()];
        for (int number = train.size(); number >= 1; number--) {
            Load load = number == train.size() ? train.lastLoad() : train.loadBefore(stages[number].calculated());
            stages[number - 1] = judge(train, calculate(train, number, load));
        }
        return List.of(stages);
    }

    public CalculatedStage calculate(Train train, int number, Load load) {
        return CalculatedStage.of(families.of(train.stages().get(number - 1)), train, number, load, rules.limits());
    }

    public JudgedStage judge(Train train, CalculatedStage stage) {
        return JudgedStage.of(stage, train.machine().duty(), rules);
    }

    /** Judges the drive as a whole, applies the waivers, and has the rules give the verdict. */
    public Review conclude(Train train, List<JudgedStage> stages) {
        List<Draft> drafts = new ArrayList<>();
        stages.forEach(stage -> drafts.addAll(stage.drafts()));
        Cases cases = Cases.of(
                train.design(), train.machine(), gearing(stages), train.motor(), train.motors(), rules.limits());
        Operation operation = cases.operation();
        drafts.addAll(stages.get(0).joinedTo(operation.motor(), rules));
        List<StageResult> results = new ArrayList<>(stages.size());
        stages.forEach(
                stage -> results.add(stage.result(cases.figures(stage.sheet().number()))));
        drafts.addAll(judgeDrive(train, stages, cases, results));
        List<Finding> findings = Waivers.apply(train.design(), drafts, rules);
        Set<Status> statuses = EnumSet.noneOf(Status.class);
        findings.forEach(finding -> statuses.add(finding.status()));

        Worksheet machine = train.machine().sheet();
        Worksheet totals = Totals.of(train, stages);
        List<Assumption> assumptions = new ArrayList<>(machine.assumptions());
        List<Message> readings = new ArrayList<>(machine.readings());
        for (JudgedStage stage : stages) {
            addNew(stage.sheet().assumptions(), assumptions);
            NotChecked.addNew(stage.sheet().readings(), readings);
        }
        addNew(totals.assumptions(), assumptions);
        addNew(cases.assumptions(), assumptions);
        List<Figure> load = new ArrayList<>(machine.figures());
        load.addAll(cases.loadFigures());
        List<Message> notChecked = NotChecked.of(train, stages);
        notChecked.addAll(cases.notChecked());
        return new Review(
                train.design(),
                rules.verdict(statuses),
                assumptions,
                load,
                results,
                totals.figures(),
                findings,
                notChecked,
                readings,
                Advice.NONE,
                operation);
    }

    private static Gearing gearing(List<JudgedStage> stages) {
        return new Gearing(stages.stream().map(JudgedStage::sheet).toList());
    }

    private List<Draft> judgeDrive(Train train, List<JudgedStage> stages, Cases cases, List<StageResult> results) {
        IntFunction<Message.Terms> terms = number -> stages.get(number - 1).calculated();
        List<Object> facts = new ArrayList<>();
        facts.add(DriveFacts.of(train, stages));
        stages.forEach(stage -> facts.add(stage.locking()));
        facts.addAll(cases.facts());
        AngularBacklash.of(
                        train.machine().duty(),
                        stages.stream().map(JudgedStage::sheet).toList())
                .ifPresent(facts::add);
        facts.addAll(StatedFacts.of(train, stages, families.standards(), rules.limits()));
        facts.addAll(SharedShafts.of(stages));
        List<Draft> drafts = rules.judge(RuleBook.COMMON, facts, terms).drafts();
        if (!rules.hasHouseRules()) {
            return drafts;
        }
        for (JudgedStage stage : stages) {
            StageResult result = results.get(stage.sheet().number() - 1);
            facts.add(stage.calculated().fact());
            facts.add(new AnyStage(result.number(), result.part(), result.family(), result.maker(), result.values()));
        }
        return Stream.concat(drafts.stream(), rules.judgeByHouseRules(facts, terms).drafts().stream())
                .toList();
    }

    private static void addNew(List<Assumption> assumptions, List<Assumption> into) {
        for (Assumption assumption : assumptions) {
            assumption.addTo(into);
        }
    }
}
