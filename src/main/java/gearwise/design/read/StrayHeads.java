package gearwise.design.read;

import gearwise.text.Message;
import gearwise.text.Spelling;
import gearwise.units.QuantityParser;
import gearwise.units.Unit;
import gearwise.units.UnitSpellings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells a head that is the user's own from one that was meant for a key, so that no stated demand is ignored. */
final class StrayHeads {
    private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}\\p{M}]+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern NESTED = Pattern.compile("(?i)(duty\\.)?cycle(\\..*)?|drive\\.\\d.*");
    private static final int SHORTEST_COMPARED = 4;
    private static final int SHORTEST_CONTAINED = 7;

    private final Map<String, String> keyByWord = new LinkedHashMap<>();
    private final Map<String, String> laterKeyByWord = new LinkedHashMap<>();
    private final List<String> longDutyWords = new ArrayList<>();
    private final List<String> factors;
    private final List<String> factorWords = Names.foldedSynonyms("read.heads.factors");
    private final List<String> harmless = Names.foldedSynonyms("read.heads.own");
    private final List<String> loadWords = Names.foldedSynonyms("read.heads.load-words");
    private final List<String> loadParts = Names.foldedSynonyms("read.heads.load-parts");

    StrayHeads(HeadWords words, Lexicon lexicon) {
        factors = lexicon.factors(lexicon.families());
        words.all().forEach((word, column) -> {
            if (LaterKeys.has(column)) {
                laterKeyByWord.put(word, column.properHead());
                return;
            }
            // Nothing is lost by missing a word for the name, and "Zeichnung" is close to "Bezeichnung".
            boolean guarded =
                    column.key().equals(Lexicon.NAME) ? word.equals(Lexicon.NAME) : column.role() != Column.Role.FACTOR;
            if (guarded && word.length() >= SHORTEST_COMPARED) {
                keyByWord.put(word, column.key());
            }
            if (word.length() >= SHORTEST_CONTAINED && column.role() == Column.Role.DUTY) {
                longDutyWords.add(word);
            }
        });
    }

    /** Why a head that names no key cannot pass as an extra column; null where it can. */
    @Nullable
    Message objection(String head) {
        HeadWords.Split split = HeadWords.Split.of(head);
        String folded = Names.fold(split.words());
        if (NESTED.matcher(head).matches()) {
            return Message.of("read.head.nested", "head", Names.quoted(head));
        }
        String factor = meantFactor(split.words());
        if (factor != null) {
            return refusal("read.head.near", head, Lexicon.FACTORS + "." + factor);
        }
        String later = LaterKeys.isSpeltAsKey(head) ? Names.nearest(folded, laterKeyByWord.keySet()) : "";
        if (!later.isEmpty() && isSlip(folded, later)) {
            return refusal("read.head.near", head, laterKeyByWord.getOrDefault(later, ""));
        }
        String nearest = Names.nearest(folded, keyByWord.keySet());
        String key = keyByWord.getOrDefault(nearest, "");
        boolean suspect = !harmless.contains(folded);
        if (suspect && isSlip(folded, nearest)) {
            return refusal("read.head.near", head, key);
        } else if (isDemandUnit(split.bracketed()) || endsInLoadUnit(head)) {
            return refusal("read.head.unit", head, key);
        }
        String contained =
                longDutyWords.stream().filter(folded::contains).findFirst().orElse(null);
        if (suspect && (contained != null || namesALoad(split.words()))) {
            return refusal("read.head.load", head, contained == null ? key : keyByWord.getOrDefault(contained, key));
        }
        return null;
    }

    /** Whether a text such as "40 Nm" is a torque, a power or a force. */
    static boolean isLoad(String text) {
        return !text.isEmpty() && Character.isDigit(text.charAt(0)) && endsInLoadUnit(text) && isNumberAndUnit(text);
    }

    /** A column of the user's own may well note the supply's hertz. */
    private static boolean isDemandUnit(String symbol) {
        return UnitSpellings.kindOf(symbol).filter(unit -> unit != Unit.HERTZ).isPresent();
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

    private static Message refusal(String wording, String head, String nearest) {
        return Message.of(wording, "head", Names.quoted(head), "nearest", nearest);
    }

    /** The factor that a head such as "fn" or "factors.fm" was meant for. */
    private @Nullable String meantFactor(String head) {
        String[] halves = head.strip().split("[\\s._]+", 2);
        return factorWords.contains(Names.fold(halves[0]))
                ? Names.nearest(halves[halves.length - 1], factors)
                : Names.match(head, factors);
    }

    /** The longer the word, the more edits still count as a slip, as long as its first letter is right. */
    private static boolean isSlip(String typed, String word) {
        int allowed = word.length() < 8 ? 1 : word.length() < 14 ? 2 : 3;
        return Spelling.distance(typed, word) <= (typed.regionMatches(0, word, 0, 1) ? allowed : 1);
    }

    private boolean namesALoad(String head) {
        return WORD_BREAK
                .splitAsStream(head)
                .map(Names::fold)
                .filter(word -> !harmless.contains(word))
                .anyMatch(word -> loadWords.contains(word) || loadParts.stream().anyMatch(word::contains));
    }
}
