package gearwise.family.ratedunit;

import gearwise.catalog.makers.RatedPart;
import gearwise.catalog.makers.RatedRow;
import gearwise.family.OrderLine;
import gearwise.family.Part;
import gearwise.text.Message;
import gearwise.units.Quantity;
import gearwise.units.Unit;
import java.util.List;

/** A rated unit in words: for browsing, and for an order. */
final class UnitDescription {
    /** A part that is rated at several speeds is listed at the one nearest this, in rpm. */
    private static final double USUAL_SPEED = 1400;

    private UnitDescription() {}

    static Part part(RatedPart part) {
        RatedRow row = part.nearest(USUAL_SPEED);
        RatedRow.Motor motor = row.motor();
        List<Message> others = part.rows().stream()
                .filter(other -> other.inputSpeed() != row.inputSpeed())
                .map(other -> Message.of(
                        "rated-unit.atSpeed",
                        "torque",
                        new Quantity(other.torque(), Unit.NM),
                        "speed",
                        new Quantity(other.inputSpeed(), Unit.RPM)))
                .toList();
        return Part.named(part.name(), RatedUnitFamily.ID)
                .listed("maker", part.table().maker(), Unit.NONE)
                .listed("ratio", row.ratio(), Unit.NONE)
                .listed("inputSpeed", row.inputSpeed(), Unit.RPM)
                .listed("outputSpeed", row.inputSpeed() / row.ratio(), Unit.RPM)
                .listed("ratedTorque", row.torque(), Unit.NM)
                .listed("motorPower", motor == null ? null : motor.power(), Unit.KW)
                .listed("motorTorque", motor == null ? null : motor.torque(), Unit.NM)
                .listed("efficiency", row.efficiency(), Unit.NONE)
                .detail("thermalTorque", row.heat().torque(), Unit.NM)
                .detail("thermalPower", row.heat().power(), Unit.KW)
                .detail(
                        "ratedDutyCycle",
                        row.heat().dutyCycle() < 100 ? (Double) row.heat().dutyCycle() : null,
                        Unit.PERCENT)
                .detail("startingEfficiency", row.startingEfficiency(), Unit.NONE)
                .listed("permissibleRadialLoad", row.radialLoad(), Unit.NEWTON)
                .detail("permissibleAxialLoad", row.axialLoad(), Unit.NEWTON)
                .detail("centreDistance", row.centreDistance(), Unit.MM)
                .detail("weight", row.weight(), Unit.KG)
                .detail(
                        "otherSpeeds",
                        others.isEmpty() ? null : Message.of("rated-unit.otherSpeeds", "ratings", others),
                        Unit.NONE)
                .detail("tableRow", row.place(), Unit.NONE)
                .build();
    }

    static OrderLine orderLine(RatedPart part, double inputSpeed) {
        Double power = part.motorPower();
        return OrderLine.one(
                Message.of(
                        power == null ? "rated-unit.order.reducer" : "rated-unit.order.gearmotor",
                        "maker",
                        part.table().maker(),
                        "part",
                        part.designation(),
                        "ratio",
                        part.ratio(),
                        "power",
                        new Quantity(power == null ? 0 : power, Unit.KW),
                        "speed",
                        new Quantity(part.nearest(inputSpeed).inputSpeed(), Unit.RPM)),
                part.table().orderCodes() ? part.designation() : null);
    }
}
