package gearwise.report;

import gearwise.report.json.Json;
import java.io.StringWriter;
import tools.jackson.core.JsonGenerator;

/** Writes a tree of maps, lists, texts, numbers and flags. Each result ends with a line break. */
public final class Trees {
    private Trees() {}

    public static String json(Object tree) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = Json.generator(text)) {
            Json.tree(json, tree);
        }
        return text + "\n";
    }

    public static String yaml(Object tree) {
        return Yaml.of(tree);
    }
}
