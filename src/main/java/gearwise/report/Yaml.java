package gearwise.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/** YAML in block style, quoted only where it must be. */
final class Yaml {
    /** A fourth decimal keeps the reader from taking 78.073 for 78073. */
    private static final Pattern LIKE_THOUSANDS = Pattern.compile("-?[1-9]\\d{0,2}\\.\\d{3}");

    private Yaml() {}

    static String of(Object tree) {
        DumpSettings settings = DumpSettings.builder()
                .setDefaultFlowStyle(FlowStyle.BLOCK)
                .setSchema(new CoreSchema())
                .setSplitLines(false)
                .setIndicatorIndent(2)
                .setIndentWithIndicator(true)
                .build();
        return new Dump(settings).dumpToString(copy(tree));
    }

    /** A tree that shares no node, so that no anchors are written, and whose whole numbers have no fraction. */
    private static @Nullable Object copy(@Nullable Object node) {
        if (node instanceof Map<?, ?> map) {
            Map<String, @Nullable Object> copied = new LinkedHashMap<>();
            map.forEach((name, value) -> copied.put(Terminal.clean(String.valueOf(name)), copy(value)));
            return copied;
        } else if (node instanceof Collection<?> list) {
            List<@Nullable Object> copied = new ArrayList<>();
            list.forEach(item -> copied.add(copy(item)));
            return copied;
        } else if (node instanceof Double number && number == number.longValue()) {
            return number.longValue();
        } else if (node instanceof Double number
                && LIKE_THOUSANDS.matcher(number.toString()).matches()) {
            return new BigDecimal(number + "0");
        }
        return node == null || node instanceof Number || node instanceof Boolean
                ? node
                : Terminal.cleanLines(node.toString());
    }
}
