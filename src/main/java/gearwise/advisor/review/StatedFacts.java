package gearwise.advisor.review;

import gearwise.advisor.facts.Stated;
import gearwise.catalog.Standards;
import gearwise.design.Duty;
import gearwise.family.Figure;
import gearwise.family.Housing;
import gearwise.family.Limits;
import gearwise.family.Seat;
import gearwise.family.StageSheet;
import gearwise.family.Subject;
import gearwise.formulas.SpurGears;
import gearwise.formulas.WormMesh;
import gearwise.units.Rounding;
import java.util.ArrayList;
import java.util.List;

/** Builds the facts by which the rules check what the engineer states, and that the stages fit together. */
final class StatedFacts {
    private StatedFacts() {}

    static List<Subject> of(Train train, List<JudgedStage> stages, Standards standards, Limits limits) {
        List<Subject> facts = new ArrayList<>();
        Seat.Shaft driving = null;
        for (JudgedStage stage : stages) {
            StageSheet sheet = stage.sheet();
            if (!sheet.stage().factors().isEmpty()) {
                facts.add(ownFactors(stage.calculated()));
            }
            Double measured = sheet.statedDrive(Housing.TEMPERATURE);
            if (measured != null) {
                facts.add(new Stated.Measurement(
                        sheet.number(), measured, train.machine().duty().get(Duty.AMBIENT)));
            }
            Double leadAngle = sheet.valueOf("leadAngle");
            if (leadAngle != null && sheet.stage().settings().stated().get("efficiency") instanceof Double efficiency) {
                facts.add(new Stated.WormEfficiency(
                        sheet.number(),
                        efficiency,
                        Rounding.settle(WormMesh.efficiency(leadAngle, limits.value("leastWormFriction")))));
            }
            Seat seat = sheet.seat();
            Seat.Shaft shaft =
                    seat == null || seat.shaftDiameter() == null ? driving : new Seat.Shaft(seat.shaftDiameter(), true);
            // The maker answers for the rim over a bore that it supplies.
            if (seat != null && shaft != null && (seat.stockBore() == null || seat.stockBore() < shaft.diameter())) {
                double rim = Rounding.settle(SpurGears.rim(
                        seat.pitchDiameter(),
                        seat.module(),
                        shaft.diameter(),
                        seat.keyed() ? standards.keywayDepth(shaft.diameter()) : 0));
                facts.add(new Stated.PinionSeat(
                        sheet.number(),
                        shaft.diameter(),
                        shaft.known(),
                        seat.module(),
                        rim,
                        Rounding.settle(rim / seat.module())));
            }
            driving = sheet.outputShaft();
        }
        return facts;
    }

    private static Stated.OwnFactors ownFactors(CalculatedStage stage) {
        List<String> kinder = new ArrayList<>();
        double kindest = 0;
        double lowered = 1;
        double raised = 1;
        for (Figure figure : stage.sheet().figures()) {
            Double table = figure.tableValue();
            if (table == null) {
                continue;
            }
            double share = figure.value() / table;
            boolean rating = stage.family().ratingFactors().contains(figure.name());
            double kindness = rating ? share - 1 : 1 - share;
            kindest = Math.max(kindest, kindness);
            lowered *= rating ? 1 : share;
            raised *= rating ? share : 1;
            if (kindness > 0) {
                kinder.add(figure.name());
            }
        }
        return new Stated.OwnFactors(
                stage.sheet().number(), kinder, Math.rint(1e8 * Math.max(kindest, 1 - lowered / raised)) / 1e6);
    }
}
