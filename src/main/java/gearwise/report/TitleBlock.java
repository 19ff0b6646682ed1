package gearwise.report;

import gearwise.text.Texts;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Whose report it is and who signs it, as the user states it. Gearwise adds no date of its own: same input, same bytes. */
public record TitleBlock(
        @Nullable String project,
        @Nullable String author,
        @Nullable String checkedBy,
        @Nullable String approvedBy,
        @Nullable String date) {
    public static final TitleBlock NONE = new TitleBlock(null, null, null, null, null);

    public boolean isEmpty() {
        return stated().isEmpty();
    }

    /** The stated fields by their labels, in the order to show them. */
    public Map<String, String> entries(Texts texts) {
        Map<String, String> labelled = new LinkedHashMap<>();
        stated().forEach((name, text) -> labelled.put(texts.of("report.title." + name), text));
        return labelled;
    }

    /** The stated fields by their names. */
    public Map<String, String> stated() {
        Map<String, String> stated = new LinkedHashMap<>();
        put(stated, "project", project);
        put(stated, "author", author);
        put(stated, "checkedBy", checkedBy);
        put(stated, "approvedBy", approvedBy);
        put(stated, "date", date);
        return stated;
    }

    private static void put(Map<String, String> stated, String name, @Nullable String text) {
        if (text != null && !text.isBlank()) {
            stated.put(name, text);
        }
    }
}
