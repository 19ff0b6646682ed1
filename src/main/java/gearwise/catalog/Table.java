package gearwise.catalog;

import gearwise.text.Message;
import gearwise.text.Refusal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The rows of one catalogue table: the maker's first, then any that an office adds. */
public record Table(List<Row> rows) {

    /** Builds one item a row, and refuses with the faults of all rows at once. */
    public <T> List<T> map(Function<Row, T> builder) {
        List<T> items = new ArrayList<>(rows.size());
        List<Message> faults = new ArrayList<>();
        for (Row row : rows) {
            try {
                items.add(builder.apply(row));
            } catch (Refusal refusal) {
                faults.addAll(refusal.reasons());
            }
        }
        if (!faults.isEmpty()) {
            throw new Refusal(faults);
        }
        return List.copyOf(items);
    }

    /** The rows by one column's text, which must not repeat. */
    public Map<String, Row> by(String column) {
        Map<String, Row> index = new LinkedHashMap<>();
        for (Row row : rows) {
            Row earlier = index.putIfAbsent(row.text(column), row);
            if (earlier != null) {
                throw row.refuse(
                        column, Message.of("catalog.cell.twice", "text", row.text(column), "place", earlier.place()));
            }
        }
        return index;
    }

    public double[] numbers(String column) {
        return rows.stream().mapToDouble(row -> row.number(column)).toArray();
    }

    /** Two columns as a factor table; the first must ascend. */
    public Curve curve(String x, String y) {
        return new Curve(numbers(x), numbers(y));
    }
}
