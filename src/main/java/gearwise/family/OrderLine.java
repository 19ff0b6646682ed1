package gearwise.family;

import gearwise.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * One thing to buy.
 *
 * @param item what it is, with its maker; where there is no code, also the figures to order it by
 * @param code as the catalogue prints it; null where it has none
 */
public record OrderLine(Message item, @Nullable String code, int quantity) {
    public static OrderLine one(Message item, @Nullable String code) {
        return new OrderLine(item, code, 1);
    }
}
