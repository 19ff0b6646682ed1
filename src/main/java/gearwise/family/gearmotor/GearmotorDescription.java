package gearwise.family.gearmotor;

import gearwise.catalog.Curve;
import gearwise.design.Duty;
import gearwise.design.Environment;
import gearwise.family.Detail;
import gearwise.family.OrderLine;
import gearwise.family.Part;
import gearwise.family.StageSheet;
import gearwise.family.common.SiteBuild;
import gearwise.family.common.WormSketch;
import gearwise.text.Message;
import gearwise.text.Spelling;
import gearwise.units.Quantity;
import gearwise.units.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Describes a catalogue gearmotor in words and in a drawing, for a result and for the catalogue's pages. */
final class GearmotorDescription {
    private GearmotorDescription() {}

    static void write(StageSheet sheet, Rating rating, Gearmotor.Motor motor, Gearmotor.Build build, Ratings ratings) {
        Size size = rating.listedSize();
        double power = Objects.requireNonNullElse(motor.statedPower(), rating.listedPower());
        sheet.variant(variant(power, motor.smallestPower(), build.bearings()));
        sheet.detail(
                "orderCode",
                orderCode(
                        rating,
                        motor,
                        extras(sheet, motor),
                        power,
                        sheet.motor().poles(),
                        ratings));
        if (build.mounting() != null) {
            sheet.detail("mounting", build.mounting());
        }
        if (build.bearings() == Bearings.TAPERED && !size.taperedBearing().isEmpty()) {
            sheet.detail("taperedBearing", size.taperedBearing());
        }
        if (!size.housing().isEmpty()) {
            sheet.detail("housing", Message.of("gearmotor.housing." + size.housing()));
        }
        sheet.detail("motor", Message.of("gearmotor.standardMotor"));
        sheet.notChecked("gearmotor.notChecked.cold");
        if (rating.starts() != null && rating.module() != null && rating.mesh().leadAngle() != null) {
            sheet.sketch(() -> WormSketch.of(
                    size.centreDistance(),
                    Objects.requireNonNull(rating.wormDiameter()),
                    Objects.requireNonNull(rating.wheelDiameter())));
        }
    }

    /** Beside the code stands what the code has no place for. */
    static OrderLine orderLine(StageSheet sheet, Rating rating) {
        Map<String, Object> details = sheet.details().stream().collect(Collectors.toMap(Detail::name, Detail::value));
        Size size = rating.listedSize();
        Double typePoles = OrderCode.poles(sheet.stage().settings());
        List<Message> words = new ArrayList<>(List.of(Message.of(
                "gearmotor.order.motor",
                "power",
                new Quantity(sheet.motor().power(), Unit.KW),
                "poles",
                typePoles == null ? sheet.motor().poles() : typePoles.intValue(),
                "frequency",
                new Quantity(sheet.motor().frequency(), Unit.HERTZ),
                "speed",
                new Quantity(sheet.load().inputSpeed(), Unit.RPM))));
        if (sheet.stage().settings().get(GearmotorKeys.BEARINGS) == Bearings.TAPERED) {
            words.add(Message.of("gearmotor.order.tapered"));
        }
        Object mounting = details.get("mounting");
        if (mounting != null) {
            words.add(Message.of("gearmotor.order.mounting", "position", mounting));
        } else if (size.positions() == Positions.AS_ORDERED) {
            words.add(Message.of("gearmotor.order.mountingOpen"));
        }
        if (size.oil() != null && sheet.duty(Duty.ENVIRONMENT) != Environment.FOOD) {
            words.add(Message.of("gearmotor.order.oil." + Spelling.of(size.oil())));
        }
        return SiteBuild.ofUnit(
                sheet,
                OrderLine.one(
                        Message.of("gearmotor.order", "part", rating.part(), "words", words),
                        String.valueOf(details.get("orderCode"))));
    }

    static Part part(Rating rating, Ratings ratings) {
        Size size = rating.listedSize();
        Double speed = rating.printedSpeed();
        String type = ratings.typeOf(rating.listedPower());
        return Part.named(rating.part(), GearmotorFamily.ID)
                .listed("size", size.centreDistance(), Unit.MM)
                .listed("ratio", rating.ratio(), Unit.NONE)
                .listed("outputSpeed", speed, Unit.RPM)
                .listed("motorPower", rating.motorPower(), Unit.KW)
                .listed("motorTorque", rating.torque(), Unit.NM)
                .listed("gearFactor", rating.gearFactor(), Unit.NONE)
                .listed("efficiency", rating.mesh().efficiency(), Unit.NONE)
                .detail("startingEfficiency", rating.mesh().startingEfficiency(), Unit.NONE)
                .detail("centreDistance", size.centreDistance(), Unit.MM)
                .detail("starts", rating.starts(), Unit.NONE)
                .detail("leadAngle", rating.mesh().leadAngle(), Unit.DEGREE)
                .detail("module", rating.module(), Unit.MODULE)
                .detail("permissibleRadialLoad", radialLoad(size, Bearings.STANDARD, speed), Unit.NEWTON)
                .detail("taperedRadialLoad", radialLoad(size, Bearings.TAPERED, speed), Unit.NEWTON)
                .detail("taperedBearing", size.taperedBearing().isEmpty() ? null : size.taperedBearing(), Unit.NONE)
                .detail(
                        "housing",
                        size.housing().isEmpty() ? null : Message.of("gearmotor.housing." + size.housing()),
                        Unit.NONE)
                .detail(
                        "oil",
                        size.oil() == null ? null : Message.of("gearmotor.oil." + Spelling.of(size.oil())),
                        Unit.NONE)
                .detail("positions", Message.of("gearmotor.positions." + Spelling.of(size.positions())), Unit.NONE)
                .detail(
                        "orderCode",
                        OrderCode.write(rating, type, type == null ? rating.motorPower() : null, List.of()),
                        Unit.NONE)
                .build();
    }

    private static Message variant(double power, @Nullable Double smallest, Bearings bearings) {
        Quantity motor = new Quantity(power, Unit.KW);
        Message words = smallest != null && smallest < power
                ? Message.of("gearmotor.variant.spare", "power", motor, "smallest", new Quantity(smallest, Unit.KW))
                : Message.of("gearmotor.variant.motor", "power", motor);
        return bearings == Bearings.TAPERED ? Message.of("gearmotor.variant.tapered", "motor", words) : words;
    }

    /** The stated extras, and the brake that the duty asks for. */
    private static List<String> extras(StageSheet sheet, Gearmotor.Motor motor) {
        if (!Boolean.TRUE.equals(sheet.statedDuty(Duty.BRAKE)) || motor.extras().contains("BR")) {
            return motor.extras();
        }
        return Stream.concat(Stream.of("BR"), motor.extras().stream()).toList();
    }

    private static String orderCode(
            Rating rating, Gearmotor.Motor motor, List<String> extras, double power, double poles, Ratings ratings) {
        String named = ratings.typeOf(power);
        String stated = motor.type();
        if (stated != null) {
            return OrderCode.write(rating, stated, stated.equals(named) ? null : motor.statedPower(), extras);
        }
        String listedType = named != null && Objects.equals(OrderCode.poles(named), poles) ? named : null;
        return OrderCode.write(rating, listedType, listedType == null ? (Double) power : null, extras);
    }

    private static @Nullable Double radialLoad(Size size, Bearings bearings, @Nullable Double speed) {
        Curve table = size.radialTable(bearings);
        return table == null || speed == null || speed > table.last() ? null : table.linear(speed);
    }
}
