package gearwise.advisor.rules;

import gearwise.text.Message;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Places the compiler's errors in the DRL that the user wrote. */
final class CompileErrors {
    private static final Pattern CULPRIT = Pattern.compile(
            "symbol:\\s+\\w+ (\\w+)|[Uu]nknown (?:field|property|method|type) '?([\\w.]+)|find class '?([\\w.]+)"
                    + "|of expression: (\\w+)|(\\w+) cannot be resolved|method (\\w+)\\(");

    private CompileErrors() {}

    static Message describe(String folder, Map<String, String> sources, @Nullable String path, int line, String text) {
        String cause = text.strip().replaceAll("\\s+", " ");
        String file = sources.keySet().stream()
                .filter(name -> path != null && path.endsWith(name))
                .findFirst()
                .orElse(null);
        String place =
                file != null && line > 0 ? folder + "/" + file + ":" + line : byCulprit(folder, sources, file, text);
        return Message.of("rules.error", "place", place, "cause", cause);
    }

    /** The file and line of the first mention of a text, or null. */
    static @Nullable String placeOf(String folder, Map<String, String> sources, String text) {
        for (Map.Entry<String, String> source : sources.entrySet()) {
            int at = source.getValue().indexOf(text);
            if (at >= 0) {
                long line = source.getValue()
                                .substring(0, at)
                                .chars()
                                .filter(c -> c == '\n')
                                .count()
                        + 1;
                return folder + "/" + source.getKey() + ":" + line;
            }
        }
        return null;
    }

    /** An error in generated Java has no DRL line, but it names the word at fault. */
    private static String byCulprit(String folder, Map<String, String> sources, @Nullable String file, String text) {
        Map<String, String> suspects = file == null ? sources : Map.of(file, Objects.requireNonNull(sources.get(file)));
        Matcher culprit = CULPRIT.matcher(text);
        boolean named = culprit.find();
        for (int group = 1; named && group <= culprit.groupCount(); group++) {
            String place = culprit.group(group) == null ? null : placeOf(folder, suspects, culprit.group(group));
            if (place != null) {
                return place;
            }
        }
        return suspects.size() == 1
                ? folder + "/" + suspects.keySet().iterator().next()
                : folder;
    }
}
