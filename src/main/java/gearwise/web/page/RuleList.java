package gearwise.web.page;

import gearwise.advisor.Advisor;
import gearwise.advisor.rules.RuleBook;
import gearwise.advisor.rules.RuleInfo;
import gearwise.text.Texts;
import gearwise.web.http.Query;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The rules that a search finds.
 *
 * @param byFolder under the name of each family or other folder that has any
 */
public record RuleList(String search, Map<String, List<RuleInfo>> byFolder, int found, int total) {
    static RuleList of(Advisor advisor, String search, Texts texts) {
        List<RuleInfo> all = advisor.rules().all();
        List<String> words = List.of(search.toLowerCase(Locale.ROOT).strip().split("\\s+", -1));
        List<RuleInfo> found = all.stream()
                .filter(rule -> words.stream().allMatch(searchable(rule, texts)::contains))
                .toList();
        Map<String, List<RuleInfo>> byFolder = new LinkedHashMap<>();
        Stream.of(
                        Stream.of(RuleBook.COMMON),
                        advisor.vocabulary().families().stream(),
                        all.stream().flatMap(rule -> rule.folders().stream()))
                .flatMap(folders -> folders)
                .distinct()
                .forEach(folder -> byFolder.put(
                        folderName(folder, texts),
                        found.stream()
                                .filter(rule -> rule.folders().contains(folder))
                                .toList()));
        byFolder.values().removeIf(List::isEmpty);
        return new RuleList(search, byFolder, found.size(), all.size());
    }

    public static String folderName(String folder, Texts texts) {
        return texts.of(texts.has("web.folder." + folder) ? "web.folder." + folder : folder + ".name");
    }

    public static String address(String rule, Texts texts) {
        return Site.link("/rules/" + Query.encode(rule), texts);
    }

    public String address(Texts texts) {
        return Site.link(
                search.isEmpty() ? "/rules" : "/rules?" + PartTable.SEARCH + "=" + Query.encode(search), texts);
    }

    private static String searchable(RuleInfo rule, Texts texts) {
        return String.join(
                        " ",
                        rule.id(),
                        rule.title(texts),
                        rule.reason(texts),
                        rule.limit(texts),
                        String.join(" ", rule.citations(texts)))
                .toLowerCase(Locale.ROOT);
    }
}
