package gearwise.family.gearbox;

import gearwise.design.Duty;
import gearwise.design.Environment;
import gearwise.design.Settings;
import gearwise.family.OrderLine;
import gearwise.family.StageSheet;
import gearwise.text.Message;
import gearwise.units.Quantity;
import gearwise.units.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The figures to order a gearbox by: the catalogue's text has no order code. */
final class GearboxOrder {
    private GearboxOrder() {}

    static List<OrderLine> lines(StageSheet sheet, GearboxSize size, GearboxTables tables) {
        Settings stated = sheet.stage().settings();
        List<Message> figures = new ArrayList<>();
        figures.add(Message.of("gearbox.order.ratio", "ratio", stated.get(GearboxKeys.RATIO)));
        String frame = stated.find(GearboxKeys.MOTOR_FRAME);
        if (frame != null) {
            int number = Objects.requireNonNull(MotorFrame.read(frame)).number();
            figures.add(Message.of("gearbox.order.frame", "frame", number));
        }
        Integer arrangement = stated.find(GearboxKeys.ARRANGEMENT);
        if (arrangement != null) {
            figures.add(Message.of("gearbox.order.arrangement", "arrangement", arrangement));
        }
        if (stated.get(GearboxKeys.SEALS) == Seals.VITON) {
            figures.add(Message.of("gearbox.order.viton"));
        }
        Message products = tables.lubricants(size).named(condition(sheet));
        Double litres = size.construction().greaseQuantity() != null || arrangement == null
                ? size.construction().greaseQuantity()
                : size.oilQuantities().get(arrangement);
        figures.add(
                litres == null
                        ? Message.of("gearbox.order.lubricant", "products", products)
                        : Message.of(
                                "gearbox.order.fill", "products", products, "fill", new Quantity(litres, Unit.LITRE)));
        return List.of(OrderLine.one(Message.of("gearbox.order", "part", size.name(), "figures", figures), null));
    }

    /** The row of the lubricant table that the findings on the site name. */
    private static String condition(StageSheet sheet) {
        Environment environment = sheet.duty(Duty.ENVIRONMENT);
        double ambient = sheet.duty(Duty.AMBIENT);
        if (environment == Environment.FOOD) {
            return "food";
        } else if (ambient < sheet.limit("sweColdestAmbient")) {
            return "cold";
        } else if (ambient > sheet.limit("sweHottestAmbient")) {
            return "hot";
        }
        return environment == Environment.NORMAL ? "standard" : "damp";
    }
}
