package gearwise.family.atlanta;

import gearwise.catalog.Catalog;
import gearwise.catalog.Row;
import gearwise.catalog.Table;
import gearwise.family.PartNames;
import gearwise.family.StageSheet;
import gearwise.text.Message;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The maker's folder, its order codes, and the losses of an open mesh. */
public final class Atlanta {
    public static final String MAKER = "atlanta";

    /** The catalogue neglects losses. A chain cannot, or its motor would come out too small. */
    private static final double MESH_EFFICIENCY = 0.97;

    private Atlanta() {}

    /** Whether a name is worth looking up, so that another maker's part never loads these tables. */
    public static boolean mayName(String typed, Catalog catalog) {
        String name = typed.stripLeading();
        return catalog.hasAdditions() || (!name.isEmpty() && !Character.isLetter(name.charAt(0)));
    }

    /** An order code without its separators: the catalogue prints both "29 20 100" and "29.20.100". */
    public static String fold(String code) {
        return PartNames.fold(code).replace(".", "").replace("-", "");
    }

    /** Builds one item a row and indexes them by folded order code, in the table's order. */
    public static <T> Map<String, T> byCode(Table table, Function<Row, T> builder) {
        Map<String, Row> seen = new HashMap<>();
        Map<String, T> items = new LinkedHashMap<>();
        List<Map.Entry<String, T>> entries = table.map(row -> {
            String code = fold(row.text("part"));
            Row earlier = seen.putIfAbsent(code, row);
            if (earlier != null) {
                throw row.refuse(
                        "part", Message.of("catalog.cell.twice", "text", row.text("part"), "place", earlier.place()));
            }
            return Map.entry(code, builder.apply(row));
        });
        entries.forEach(entry -> items.put(entry.getKey(), entry.getValue()));
        return Collections.unmodifiableMap(items);
    }

    /** Writes the efficiency of a rack or spur mesh, and the input torque and power. */
    public static void writeEfficiency(StageSheet sheet) {
        sheet.source("");
        sheet.efficiency(sheet.inChain() ? MESH_EFFICIENCY : 1);
        if (sheet.inChain()) {
            sheet.reading("atlanta.reading.efficiency");
        } else {
            sheet.notChecked("atlanta.notChecked.losses");
        }
    }
}
