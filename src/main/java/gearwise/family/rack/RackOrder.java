package gearwise.family.rack;

import gearwise.family.Detail;
import gearwise.family.OrderLine;
import gearwise.family.StageSheet;
import gearwise.family.atlanta.Pinion;
import gearwise.text.Message;
import gearwise.units.Quantity;
import gearwise.units.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What to buy for a rack stage, read back from its sheet. */
final class RackOrder {
    /** A rack slides in two bushes. */
    private static final int BUSHES = 2;

    private RackOrder() {}

    static List<OrderLine> of(StageSheet sheet, RackPair pair, Rack rack) {
        List<OrderLine> lines = new ArrayList<>();
        lines.add(racks(sheet, rack));
        Object pinionCode = detail(sheet, "pinionCode");
        Message pinion = Objects.requireNonNull(sheet.variant());
        Message described =
                Message.of("rack.order.pinion", "pinion", pinion, "module", new Quantity(rack.module(), Unit.MODULE));
        Pinion stock = pair.stockPinion();
        lines.add(
                stock != null || pinionCode == null
                        ? OrderLine.one(described, stock == null ? null : stock.code())
                        : OrderLine.one(Message.of("order.variant", "part", described, "variant", pinionCode), null));
        if (detail(sheet, "guideBush") instanceof String code) {
            lines.add(new OrderLine(Message.of("rack.order.bush"), code, BUSHES));
        }
        if (detail(sheet, "screws") != null && detail(sheet, "shrinkDisc") instanceof String code) {
            lines.add(OrderLine.one(Message.of("rack.order.disc"), code));
        }
        return lines;
    }

    /** A round rack is not joined, so one that is too short has no code to be ordered by. */
    private static OrderLine racks(StageSheet sheet, Rack rack) {
        int pieces = (int) Math.round(Objects.requireNonNullElse(sheet.valueOf("rackPieces"), 1.0));
        boolean special = rack.round() && pieces > 1;
        double length = special ? Math.ceil(Objects.requireNonNull(sheet.valueOf("neededLength"))) : rack.length();
        Message item = Message.of(
                special ? "rack.order.onePiece" : "rack.order.rack",
                "kind",
                rack.description(),
                "module",
                new Quantity(rack.module(), Unit.MODULE),
                "length",
                new Quantity(length, Unit.MM));
        return special ? OrderLine.one(item, null) : new OrderLine(item, rack.code(), pieces);
    }

    private static @Nullable Object detail(StageSheet sheet, String name) {
        return sheet.details().stream()
                .filter(detail -> detail.name().equals(name))
                .map(Detail::value)
                .findFirst()
                .orElse(null);
    }
}
