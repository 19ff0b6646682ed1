package gearwise.family.common;

import gearwise.design.Duty;
import gearwise.design.Environment;
import gearwise.family.OrderLine;
import gearwise.family.StageSheet;
import gearwise.text.Message;
import gearwise.text.Spelling;

/** Puts on an order line what the findings on the environment ask for, where the maker lists no such build. */
public final class SiteBuild {
    private SiteBuild() {}

    /** The line of a complete unit. */
    public static OrderLine ofUnit(StageSheet sheet, OrderLine line) {
        Environment site = sheet.duty(Duty.ENVIRONMENT);
        return site == Environment.NORMAL
                ? line
                : new OrderLine(
                        Message.of("order.site." + Spelling.of(site), "item", line.item()),
                        line.code(),
                        line.quantity());
    }

    /** The line of a lubricant that is bought by itself. */
    public static OrderLine ofLubricant(StageSheet sheet, Message lubricant) {
        boolean food = sheet.duty(Duty.ENVIRONMENT) == Environment.FOOD;
        return OrderLine.one(food ? Message.of("order.site.foodGrade", "item", lubricant) : lubricant, null);
    }
}
