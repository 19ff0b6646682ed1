package gearwise.design.read;

import gearwise.text.Message;
import gearwise.text.Spelling;
import gearwise.units.QuantityParser;
import gearwise.units.Unit;
import gearwise.units.UnitSpellings;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells a head that is the user's own from one that was meant for a key, so that no stated demand is ignored. */
final class StrayHeads {
    private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}\\p{M}]+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final int SHORTEST_COMPARED = 4;
    private static final int SHORTEST_CONTAINED = 7;

    private final HeadWords words;
    private final Lexicon lexicon;
    private final List<String> harmless = folded("read.heads.own");
    private final List<String> loadWords = folded("read.heads.load-words");
    private final List<String> loadParts = folded("read.heads.load-parts");

    StrayHeads(HeadWords words, Lexicon lexicon) {
        this.words = words;
        this.lexicon = lexicon;
    }

    /** Why a head that names no key cannot pass as an extra column; null where it can. */
    @Nullable
    Message objection(String head) {
        HeadWords.Split split = HeadWords.Split.of(head);
        String folded = Names.fold(split.words());
        String shown = Names.quoted(head);
        if (folded.startsWith(Lexicon.CYCLE) && !folded.startsWith("cyclet") || head.matches("(?i)drive\\.\\d.*")) {
            return Message.of("read.head.nested", "head", shown);
        }
        String factor = Names.match(split.words(), lexicon.factors(lexicon.families()));
        if (factor != null
                || Names.synonyms("read.heads.factors").stream()
                        .anyMatch(word -> folded.startsWith(Names.fold(word)) && !folded.startsWith("factory"))) {
            String typed = head.substring(Math.max(head.lastIndexOf('.'), head.lastIndexOf(' ')) + 1);
            String nearest = Names.nearest(typed, lexicon.factors(lexicon.families()));
            return Message.of("read.head.near", "head", shown, "nearest", Lexicon.FACTORS + "." + nearest);
        }
        Map.Entry<String, Column> nearest = nearest(folded);
        String key = nearest.getValue().key();
        if (!harmless.contains(folded) && isSlip(folded, nearest.getKey())) {
            return Message.of("read.head.near", "head", shown, "nearest", key);
        }
        for (Map.Entry<String, Column> word : words.all().entrySet()) {
            if (word.getValue().role() == Column.Role.DUTY
                    && word.getKey().length() >= SHORTEST_CONTAINED
                    && folded.contains(word.getKey())
                    && !harmless.contains(folded)) {
                return Message.of("read.head.load", "head", shown, "nearest", key);
            }
        }
        if (UnitSpellings.kindOf(split.bracketed()).isPresent() || endsInLoadUnit(head)) {
            return Message.of("read.head.unit", "head", shown, "nearest", key);
        }
        return namesALoad(split.words()) ? Message.of("read.head.load", "head", shown, "nearest", key) : null;
    }

    /** Whether a text such as "40 Nm" is a torque, a power or a force. */
    static boolean isLoad(String text) {
        return !text.isEmpty() && Character.isDigit(text.charAt(0)) && endsInLoadUnit(text) && isNumberAndUnit(text);
    }

    private static boolean isNumberAndUnit(String text) {
        return QuantityParser.isBare(text.substring(0, unitStart(text)));
    }

    private static boolean endsInLoadUnit(String text) {
        int start = unitStart(text);
        String symbol = text.substring(start);
        boolean apart = start > 0 && text.charAt(start - 1) == ' ';
        return start > 0
                && symbol.length() >= (apart ? 1 : 2)
                && Stream.of(Unit.NM, Unit.KW, Unit.NEWTON).anyMatch(unit -> UnitSpellings.fits(symbol, unit));
    }

    private static int unitStart(String text) {
        int start = text.length();
        while (start > 0 && (Character.isLetter(text.charAt(start - 1)) || text.charAt(start - 1) == '·')) {
            start--;
        }
        return start;
    }

    private Map.Entry<String, Column> nearest(String folded) {
        Map<String, Column> all = words.all();
        List<String> compared = all.keySet().stream()
                .filter(word ->
                        word.length() >= SHORTEST_COMPARED && all.get(word).role() != Column.Role.FACTOR)
                .toList();
        String word = Names.nearest(folded, compared);
        return Map.entry(word, all.getOrDefault(word, Column.HEADLESS));
    }

    /** The longer the word, the more edits still count as a slip of the keyboard. */
    private static boolean isSlip(String typed, String word) {
        int allowed = word.length() < 8 ? 1 : word.length() < 14 ? 2 : 3;
        return Spelling.distance(typed, word) <= allowed;
    }

    private boolean namesALoad(String head) {
        return WORD_BREAK
                        .splitAsStream(head)
                        .map(Names::fold)
                        .filter(word -> !harmless.contains(word))
                        .anyMatch(word ->
                                loadWords.contains(word) || loadParts.stream().anyMatch(word::contains))
                && !harmless.contains(Names.fold(head));
    }

    private static List<String> folded(String bundleKey) {
        return Names.synonyms(bundleKey).stream().map(Names::fold).toList();
    }
}
