package gearwise.family.gearbox;

import gearwise.catalog.Table;
import gearwise.text.Message;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** The maker's oils, or its greases, by operating condition. */
public record Lubricants(Map<String, Message> byCondition) {
    /** From the lubricant table's column {@code oil} or {@code grease}. */
    static Lubricants of(Table table, String column) {
        Map<String, Message> words = new HashMap<>();
        table.by("condition")
                .forEach((condition, row) -> words.put(
                        condition,
                        Message.of(
                                "gearbox.products." + column,
                                "viscosity",
                                row.text("viscosity"),
                                "products",
                                row.text(column))));
        return new Lubricants(Map.copyOf(words));
    }

    /** The grade and products for {@code standard}, {@code cold}, {@code hot}, {@code damp} or {@code food}. */
    public Message named(String condition) {
        return Objects.requireNonNull(byCondition.get(condition), condition);
    }
}
