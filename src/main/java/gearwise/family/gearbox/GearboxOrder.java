package gearwise.family.gearbox;

import gearwise.design.Duty;
import gearwise.design.Environment;
import gearwise.design.Settings;
import gearwise.family.OrderLine;
import gearwise.family.StageSheet;
import gearwise.text.Message;
import gearwise.text.Spelling;
import gearwise.units.Quantity;
import gearwise.units.Unit;
import java.util.ArrayList;
import java.util.List;

/** The figures to order a gearbox by: the catalogue's text has no order code. */
final class GearboxOrder {
    private GearboxOrder() {}

    static List<OrderLine> lines(StageSheet sheet, GearboxSize size, GearboxTables tables) {
        Settings stated = sheet.stage().settings();
        List<Message> figures = new ArrayList<>();
        figures.add(Message.of("gearbox.order.ratio", "ratio", stated.get(GearboxKeys.RATIO)));
        List<OrderLine> lines = new ArrayList<>();
        input(sheet, size, figures, lines);
        Integer arrangement = stated.find(GearboxKeys.ARRANGEMENT);
        if (arrangement != null) {
            figures.add(Message.of("gearbox.order.arrangement", "arrangement", arrangement));
        }
        if (stated.get(GearboxKeys.SEALS) == Seals.VITON) {
            figures.add(Message.of("gearbox.order.viton"));
        }
        Environment site = sheet.duty(Duty.ENVIRONMENT);
        if (site != Environment.NORMAL) {
            figures.add(Message.of("gearbox.order.site." + Spelling.of(site)));
        }
        Message products = tables.lubricants(size).named(Spelling.of(Fill.of(sheet)));
        Double litres = size.construction().greaseQuantity() != null || arrangement == null
                ? size.construction().greaseQuantity()
                : size.oilQuantities().get(arrangement);
        figures.add(
                litres == null
                        ? Message.of("gearbox.order.lubricant", "products", products)
                        : Message.of(
                                "gearbox.order.fill", "products", products, "fill", new Quantity(litres, Unit.LITRE)));
        lines.add(0, OrderLine.one(Message.of("gearbox.order", "part", size.name(), "figures", figures), null));
        return lines;
    }

    /** Adds how the motor is joined to the gearbox, and what else that takes. */
    private static void input(StageSheet sheet, GearboxSize size, List<Message> figures, List<OrderLine> lines) {
        MotorFrame stated = MotorFrame.stated(sheet);
        Double usual = sheet.valueOf(GearboxMotor.USUAL_FRAME);
        if (stated != null) {
            figures.add(Message.of("gearbox.order.frame", "frame", stated.number()));
        } else if (sheet.number() > 1 || size.frames().isEmpty()) {
            return;
        } else if (usual == null) {
            figures.add(Message.of("gearbox.order.frames", "frames", size.frameNumbers()));
        } else if (size.frames().containsKey(usual.intValue())) {
            figures.add(Message.of("gearbox.order.frame", "frame", usual.intValue()));
        } else if (size.slipOn()) {
            figures.add(
                    Message.of("gearbox.order.otherFrame", "frames", size.frameNumbers(), "frame", usual.intValue()));
        } else {
            figures.add(Message.of("gearbox.order.freeShaft"));
            lines.add(OrderLine.one(Message.of("gearbox.order.coupling", "frame", usual.intValue()), null));
        }
    }
}
