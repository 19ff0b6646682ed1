package gearwise.advisor.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds places in the DRL that the user wrote. Comments are passed over.
 *
 * @param folder where the user finds the files
 * @param sources the text of each file by its name
 */
record DrlFiles(String folder, Map<String, String> sources) {
    private static final Pattern STRING_OR_COMMENT =
            Pattern.compile("\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|(//[^\\n]*+|(?s:/\\*.*?\\*/))");

    /** One match in a file. */
    record Found(String file, String text, MatchResult match) {
        int line() {
            return lineAt(match.start());
        }

        /** Where the text goes on after the match, be it with a comment. */
        int next() {
            return text.length() - text.substring(match.end()).stripLeading().length();
        }

        int lineAt(int offset) {
            return (int) text.chars().limit(offset).filter(c -> c == '\n').count() + 1;
        }
    }

    List<Found> find(Pattern pattern) {
        List<Found> found = new ArrayList<>();
        sources.forEach((file, text) -> pattern.matcher(withoutComments(text))
                .results()
                .forEach(match -> found.add(new Found(file, text, match))));
        return found;
    }

    String place(String file, int line) {
        return folder + "/" + file + ":" + line;
    }

    /** The file and line of the first mention of a text. */
    Optional<String> placeOf(String text) {
        return find(Pattern.compile(Pattern.quote(text))).stream()
                .findFirst()
                .map(found -> place(found.file(), found.line()));
    }

    /** The file and line of the first mention of a text from a rule's name on. */
    String placeInRule(String rule, String text) {
        String name = Pattern.quote(rule);
        Pattern pattern =
                Pattern.compile("(?s)\\brule\\s+(?:[\"']" + name + "[\"']|" + name + "\\b).*?" + Pattern.quote(text));
        return find(pattern).stream()
                .findFirst()
                .map(found -> place(found.file(), found.lineAt(found.match().end())))
                .or(() -> placeOf(rule))
                .orElse(whole());
    }

    /** The nearest that can be said of a fault with no line: the only file, or else the folder. */
    String whole() {
        return sources.size() == 1 ? folder + "/" + sources.keySet().iterator().next() : folder;
    }

    /** Blanks stand for the comments, so that every offset and line stays. */
    private static String withoutComments(String text) {
        return STRING_OR_COMMENT
                .matcher(text)
                .replaceAll(match -> Matcher.quoteReplacement(
                        match.group(1) == null ? match.group() : match.group().replaceAll("[^\\n]", " ")));
    }
}
