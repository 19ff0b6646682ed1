package gearwise.advisor;

import gearwise.advisor.facts.AnyStage;
import gearwise.advisor.result.Advice;
import gearwise.advisor.result.Finding;
import gearwise.advisor.result.Review;
import gearwise.advisor.result.StageResult;
import gearwise.advisor.result.Status;
import gearwise.advisor.rules.Draft;
import gearwise.advisor.rules.RuleBook;
import gearwise.design.Design;
import gearwise.design.Duty;
import gearwise.family.Assumption;
import gearwise.family.Load;
import gearwise.family.Worksheet;
import gearwise.text.Message;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Takes one design through the calculation and the rules. */
final class Reviewer {
    private final Families families;
    private final RuleBook rules;

    Reviewer(Families families, RuleBook rules) {
        this.families = families;
        this.rules = rules;
    }

    Families families() {
        return families;
    }

    RuleBook rules() {
        return rules;
    }

    Review review(Design design) {
        Train train = train(design);
        return conclude(train, judgeStages(train));
    }

    Train train(Design design) {
        return Train.of(design, families, rules.limits());
    }

    /** Works from the load back to the motor, and returns the stages from the motor to the load. */
    List<Judged> judgeStages(Train train) {
        Judged[] stages = new Judged[train.size()];
        for (int number = train.size(); number >= 1; number--) {
            Load load = number == train.size() ? train.lastLoad() : train.loadBefore(stages[number].calculated());
            stages[number - 1] = judge(train, calculate(train, number, load));
        }
        return List.of(stages);
    }

    Calculated calculate(Train train, int number, Load load) {
        return Calculated.of(families.of(train.stages().get(number - 1)), train, number, load, rules.limits());
    }

    Judged judge(Train train, Calculated stage) {
        return Judged.of(stage, train.machine().duty(), rules);
    }

    /** Judges the drive as a whole, applies the waivers, and has the rules give the verdict. */
    Review conclude(Train train, List<Judged> stages) {
        List<Draft> drafts = new ArrayList<>();
        stages.forEach(stage -> drafts.addAll(stage.drafts()));
        drafts.addAll(judgeDrive(train, stages));
        List<Finding> findings = Waivers.apply(train.design(), drafts, rules);
        Set<Status> statuses = EnumSet.noneOf(Status.class);
        findings.forEach(finding -> statuses.add(finding.status()));

        Worksheet machine = train.machine().sheet();
        Worksheet totals = Totals.of(train, stages);
        List<Assumption> assumptions = new ArrayList<>(machine.assumptions());
        List<Message> readings = new ArrayList<>(machine.readings());
        List<StageResult> results = new ArrayList<>(stages.size());
        for (Judged stage : stages) {
            addNew(stage.sheet().assumptions(), assumptions);
            NotChecked.addNew(stage.sheet().readings(), readings);
            results.add(stage.result());
        }
        addNew(totals.assumptions(), assumptions);
        return new Review(
                train.design(),
                rules.verdict(statuses),
                assumptions,
                machine.figures(),
                results,
                totals.figures(),
                findings,
                NotChecked.of(train, stages),
                readings,
                Advice.NONE);
    }

    private List<Draft> judgeDrive(Train train, List<Judged> stages) {
        IntFunction<Message.Terms> terms = number -> stages.get(number - 1).calculated();
        List<Object> facts = new ArrayList<>();
        facts.add(DriveFacts.of(train, stages));
        if (rules.hasHouseRules() || train.machine().duty().has(Duty.SELF_LOCKING)) {
            stages.forEach(stage -> facts.add(stage.locking()));
        }
        List<Draft> drafts = rules.judge(RuleBook.COMMON, facts, terms).drafts();
        if (!rules.hasHouseRules()) {
            return drafts;
        }
        for (Judged stage : stages) {
            StageResult result = stage.result();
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
