package gearwise.web.form;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The lists of a design. Their rows count from 1, as in {@code drive.2.part}. */
public enum Rows {
    STAGES("drive", "part"),
    SEGMENTS("duty.cycle", "outputTorque"),
    WAIVERS("waivers", "rule");

    private final String path;
    private final String firstKey;
    private final Pattern field;

    Rows(String path, String firstKey) {
        this.path = path;
        this.firstKey = firstKey;
        this.field = Pattern.compile(Pattern.quote(path) + "\\.(\\d{1,9})\\.(.+)", Pattern.DOTALL);
    }

    String path(int number) {
        return path + "." + number;
    }

    /** The field that stays in the address when it is blank, to keep an empty row. */
    String anchor(int number) {
        return path(number) + "." + firstKey;
    }

    /** The number of the row that a field belongs to; 0 for a field of no row. */
    int numberOf(String fieldPath) {
        Matcher matcher = field.matcher(fieldPath);
        return matcher.matches() ? Integer.parseInt(matcher.group(1)) : 0;
    }

    /** Each row's texts by key, in the order of their numbers. */
    List<Map<String, String>> of(Map<String, String> fields) {
        Map<Integer, Map<String, String>> rows = new TreeMap<>();
        fields.forEach((fieldPath, text) -> {
            Matcher matcher = field.matcher(fieldPath);
            if (matcher.matches()) {
                Map<String, String> row =
                        rows.computeIfAbsent(Integer.valueOf(matcher.group(1)), number -> new LinkedHashMap<>());
                if (!text.isBlank()) {
                    row.put(matcher.group(2), text);
                }
            }
        });
        return new ArrayList<>(rows.values());
    }

    /** The fields with these rows in place of the list's own. */
    Map<String, String> replaced(Map<String, String> fields, List<Map<String, String>> rows) {
        Map<String, String> changed = new LinkedHashMap<>(fields);
        changed.keySet().removeIf(fieldPath -> field.matcher(fieldPath).matches());
        for (int number = 1; number <= rows.size(); number++) {
            String prefix = path(number) + ".";
            rows.get(number - 1).forEach((key, text) -> changed.put(prefix + key, text));
            if (rows.get(number - 1).isEmpty() && (this != STAGES || rows.size() > 1)) {
                changed.put(anchor(number), "");
            }
        }
        return changed;
    }
}
