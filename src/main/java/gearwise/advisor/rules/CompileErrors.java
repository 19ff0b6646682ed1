package gearwise.advisor.rules;

import gearwise.text.Message;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Places the compiler's errors in the DRL that the user wrote, and keeps them short. */
final class CompileErrors {
    private static final Pattern CULPRIT = Pattern.compile(
            "symbol:\\s+\\w+ (\\w+)|[Uu]nknown (?:field|property|method|type) '?([\\w.]+)|find class '?([\\w.]+)"
                    + "|of expression: (\\w+)|(\\w+) cannot be resolved|method (\\w+)\\(");

    /** The Java parser names the last token that it could read, by its place in a consequence or a function. */
    private static final Pattern JAVA_SYNTAX =
            Pattern.compile("\\(line (\\d+),col (\\d+)\\) Parse error\\. Found (\"\\S*\"|<EOF>)(.*)");

    /** The parser's line 1 is a brace that Drools puts before the code. */
    private static final int FIRST_PARSED_LINE = 2;

    private static final Pattern CONSEQUENCE_START = Pattern.compile("(?m)(?:^\\s*|\\)\\s*)then\\b");

    /** Drools drops the comments that open a function, but keeps those that open a consequence. */
    private static final Pattern FUNCTION_START = Pattern.compile("\\bfunction\\s[^{;\"]*\\{\\s*");

    private CompileErrors() {}

    static Message describe(String folder, Map<String, String> sources, @Nullable String path, int line, String text) {
        String cause = text.replaceAll("\\s+", " ")
                .replaceFirst("Problem stacktrace.*", "")
                .strip();
        Map.Entry<String, String> file = sources.entrySet().stream()
                .filter(source -> path != null && ("/" + path).endsWith("/" + source.getKey()))
                .findFirst()
                .orElse(null);
        DrlFiles suspects = new DrlFiles(folder, file == null ? sources : Map.of(file.getKey(), file.getValue()));
        String place = file != null && line > 0 ? suspects.place(file.getKey(), line) : byCulprit(suspects, text);
        Matcher syntax = JAVA_SYNTAX.matcher(cause);
        if (!syntax.find()) {
            return Message.of("rules.error", "place", place, "cause", cause);
        }
        Optional<String> exact = line > 0 ? inConsequence(suspects, line, syntax) : inFunction(suspects, syntax);
        String key = syntax.group(4).contains("\";\"") ? "house.semicolon" : "house.syntax";
        return Message.of(key, "place", exact.orElse(place), "found", syntax.group(3));
    }

    private static Optional<String> inConsequence(DrlFiles file, int ruleLine, MatchResult syntax) {
        return file.find(CONSEQUENCE_START).stream()
                .filter(start -> start.lineAt(start.next()) >= ruleLine)
                .findFirst()
                .map(start -> placeAfter(file, start, syntax));
    }

    /** The error names no function, so it is the one that has an unended statement at that place. */
    private static Optional<String> inFunction(DrlFiles files, MatchResult syntax) {
        int column = Integer.parseInt(syntax.group(2)) - 1;
        List<DrlFiles.Found> functions = files.find(FUNCTION_START);
        List<DrlFiles.Found> suspects = functions.stream()
                .filter(start -> functions.size() == 1
                        || body(start)
                                .lines()
                                .skip(linesDown(syntax))
                                .limit(1)
                                .anyMatch(code ->
                                        code.length() > column && !code.isBlank() && code.indexOf(';', column) < 0))
                .toList();
        return suspects.size() == 1 ? Optional.of(placeAfter(files, suspects.get(0), syntax)) : Optional.empty();
    }

    private static String body(DrlFiles.Found function) {
        String text = function.text();
        int depth = 1;
        for (int at = function.next(); at < text.length(); at++) {
            depth += text.charAt(at) == '{' ? 1 : text.charAt(at) == '}' ? -1 : 0;
            if (depth == 0) {
                return text.substring(function.next(), at);
            }
        }
        return text.substring(function.next());
    }

    private static String placeAfter(DrlFiles files, DrlFiles.Found start, MatchResult syntax) {
        return files.place(start.file(), start.lineAt(start.next()) + linesDown(syntax));
    }

    private static int linesDown(MatchResult syntax) {
        return Math.max(0, Integer.parseInt(syntax.group(1)) - FIRST_PARSED_LINE);
    }

    /** An error in generated Java has no DRL line, but it names the word at fault. */
    private static String byCulprit(DrlFiles suspects, String text) {
        Matcher culprit = CULPRIT.matcher(text);
        boolean named = culprit.find();
        for (int group = 1; named && group <= culprit.groupCount(); group++) {
            Optional<String> place = Optional.ofNullable(culprit.group(group)).flatMap(suspects::placeOf);
            if (place.isPresent()) {
                return place.get();
            }
        }
        return suspects.whole();
    }
}
