package gearwise.family.gearbox;

import gearwise.catalog.Row;
import gearwise.design.Duty;
import gearwise.family.Part;
import gearwise.family.StageSheet;
import gearwise.formulas.OutputBearing;
import gearwise.text.Message;
import gearwise.units.Quantity;
import gearwise.units.Unit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Describes a catalogue gearbox in words, for a result and for the catalogue's pages. */
final class GearboxDescription {
    private GearboxDescription() {}

    static void write(StageSheet sheet, GearboxSize size, GearboxTables tables) {
        GearboxSize.Construction built = size.construction();
        sheet.source("Swedrive, Weight Data");
        value(sheet, "weight", Unit.KG, built.weight());
        sheet.source("Swedrive, Lubrication");
        value(sheet, "greaseQuantity", Unit.LITRE, built.greaseQuantity());
        Integer arrangement = sheet.statedDrive(GearboxKeys.ARRANGEMENT);
        if (arrangement == null) {
            detail(sheet, "oilQuantities", oilQuantities(size));
        } else {
            value(sheet, "oilQuantity", Unit.LITRE, size.oilQuantities().get(arrangement));
        }
        detail(sheet, "build", build(built));
        detail(sheet, "fill", words("fill", built.lubricant()));
        detail(sheet, "casing", words("casing", built.casing()));
        detail(sheet, "coupling", words("coupling", built.coupling()));
        detail(sheet, "motorFrames", size.frames().isEmpty() ? null : size.frameNumbers());
        sheet.detail("lubricants", tables.lubricants(size).named("standard"));
    }

    static void writeMotor(StageSheet sheet, MotorFrame frame, GearboxTables tables) {
        sheet.source("Swedrive, Weight Data");
        value(
                sheet,
                "motorWeight",
                Unit.KG,
                tables.motorWeight(frame, Boolean.TRUE.equals(sheet.statedDuty(Duty.BRAKE))));
        Row row = tables.flanges(frame);
        if (row != null) {
            sheet.detail(
                    "motorShaft",
                    Message.of(
                            "gearbox.shaft",
                            "diameter",
                            length(row, "shaftDiameter"),
                            "length",
                            length(row, "shaftLength")));
            sheet.detail("flangeB14", flange(row, "B14"));
            sheet.detail("flangeB5", flange(row, "B5"));
        }
    }

    static Part part(GearboxSize size, List<Double> ratedRatios) {
        GearboxSize.Construction built = size.construction();
        OutputBearing bearing = size.bearing();
        Part.Builder part = Part.named(size.name(), GearboxFamily.ID)
                .listed("centreDistance", size.centreDistance(), Unit.MM)
                .listed("leastRatio", size.leastRatio(), Unit.NONE)
                .listed("greatestRatio", size.greatestRatio(), Unit.NONE)
                .listed("catalogTorque", size.torque(), Unit.NM)
                .listed("greatestRadialLoad", bearing == null ? null : bearing.greatestLoad(), Unit.NEWTON)
                .listed("weight", built.weight(), Unit.KG)
                .detail("slowestSpeed", size.slowestSpeed(), Unit.RPM)
                .detail("fastestSpeed", size.fastestSpeed(), Unit.RPM);
        if (bearing != null) {
            part.detail("X", bearing.x(), Unit.NONE)
                    .detail("Y", bearing.y(), Unit.NONE)
                    .detail("Z", bearing.z(), Unit.NONE);
        }
        return part.detail(
                        "ratedRatios",
                        ratedRatios.isEmpty() ? null : Message.of("gearbox.ratedRatios", "ratios", ratedRatios),
                        Unit.NONE)
                .detail("build", build(built), Unit.NONE)
                .detail("fill", words("fill", built.lubricant()), Unit.NONE)
                .detail("greaseQuantity", built.greaseQuantity(), Unit.LITRE)
                .detail("oilQuantities", oilQuantities(size), Unit.NONE)
                .detail("casing", words("casing", built.casing()), Unit.NONE)
                .detail("coupling", words("coupling", built.coupling()), Unit.NONE)
                .detail("inputBearing", words("inputBearing", built.inputBearing()), Unit.NONE)
                .detail("motorFrames", frames(size), Unit.NONE)
                .build();
    }

    private static @Nullable Message build(GearboxSize.Construction built) {
        return built.stages().isEmpty()
                ? words("build", built.build())
                : Message.of(
                        "gearbox.build.stages",
                        "first",
                        new Quantity(built.stages().get(0), Unit.MM),
                        "second",
                        new Quantity(built.stages().get(1), Unit.MM));
    }

    private static @Nullable Message oilQuantities(GearboxSize size) {
        List<Message> items = new ArrayList<>();
        size.oilQuantities()
                .forEach((arrangement, litres) -> items.add(Message.of(
                        "gearbox.oilIn", "quantity", new Quantity(litres, Unit.LITRE), "arrangement", arrangement)));
        return list(items);
    }

    private static @Nullable Message frames(GearboxSize size) {
        List<Message> items = new ArrayList<>();
        size.frames()
                .forEach((frame, flange) ->
                        items.add(Message.of("gearbox.frameWith", "frame", frame, "flange", flange.words())));
        return list(items);
    }

    private static @Nullable Message list(List<Message> items) {
        return items.isEmpty() ? null : Message.of("gearbox.list", "items", items);
    }

    private static Message flange(Row row, String form) {
        return Message.of(
                "gearbox.flangeDimensions",
                "name",
                row.text(form),
                "diameter",
                length(row, form + " diameter"),
                "boltCircle",
                length(row, form + " boltCircle"),
                "spigot",
                length(row, form + " spigot"));
    }

    private static Quantity length(Row row, String column) {
        return new Quantity(row.positive(column), Unit.MM);
    }

    private static @Nullable Message words(String subject, String word) {
        return word.isEmpty() ? null : Message.of("gearbox." + subject + "." + word);
    }

    private static void value(StageSheet sheet, String name, Unit unit, @Nullable Double value) {
        if (value != null) {
            sheet.value(name, unit, value);
        }
    }

    private static void detail(StageSheet sheet, String name, @Nullable Object value) {
        if (value != null) {
            sheet.detail(name, value);
        }
    }
}
