package gearwise.design.read.table;

import gearwise.design.read.binding.Hints;
import gearwise.design.read.binding.Lexicon;
import gearwise.design.read.source.Names;
import gearwise.text.Message;
import gearwise.text.Spelling;
import gearwise.units.QuantityParser;
import gearwise.units.Unit;
import gearwise.units.UnitSpellings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
    private final Lexicon lexicon;
    private final List<String> factors;
    private final List<String> factorWords = Names.foldedSynonyms("read.heads.factors");
    private final List<String> harmless = Names.foldedSynonyms("read.heads.own");
    private final List<String> loadWords = Names.foldedSynonyms("read.heads.load-words");
    private final List<String> loadParts = Names.foldedSynonyms("read.heads.load-parts");

    StrayHeads(HeadWords words, Lexicon lexicon) {
        this.lexicon = lexicon;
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
        String[] halves = split.words().strip().split("[\\s._]+", 2);
        boolean saysFactor = factorWords.contains(Names.fold(halves[0]));
        String factor = Names.match(saysFactor ? halves[halves.length - 1] : split.words(), factors);
        if (factor != null) {
            return Message.of("read.head.near", "head", Names.quoted(head), "nearest", Lexicon.FACTORS + "." + factor);
        } else if (saysFactor) {
            return Message.of("read.head.factor", "head", Names.quoted(head), "choices", factors);
        }
        boolean suspect = !harmless.contains(folded);
        if ((suspect && isNear(folded, keyByWord.keySet()))
                || (LaterKeys.isSpeltAsKey(head) && isNear(folded, laterKeyByWord.keySet()))) {
            return nearAKey(head, split.words());
        } else if (isDemandUnit(split.bracketed()) || endsInLoadUnit(head)) {
            return refusal("read.head.unit", head);
        }
        boolean load = suspect && (longDutyWords.stream().anyMatch(folded::contains) || namesALoad(split.words()));
        return load ? refusal("read.head.load", head) : null;
    }

    /** A refusal that names the keys which the head may mean, if any. They are sought only when it is printed. */
    Message refusal(String wording, String head) {
        return new Message(wording, term -> term.equals("head") ? Names.quoted(head) : advice(head));
    }

    private Message advice(String head) {
        List<String> meant = lexicon.hints().meant(HeadWords.Split.of(head).words(), Lexicon.Section.DUTY).stream()
                .map(Hints.Target::head)
                .toList();
        return Message.of(meant.isEmpty() ? "read.head.any" : "read.head.meant", "keys", meant);
    }

    private Message nearAKey(String head, String words) {
        Optional<String> key = Names.slipOf(words, keyByWord.keySet())
                .map(keyByWord::get)
                .or(() -> Names.slipOf(words, laterKeyByWord.keySet()).map(laterKeyByWord::get));
        return key.isPresent()
                ? Message.of("read.head.near", "head", Names.quoted(head), "nearest", key.get())
                : refusal("read.head.like", head);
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
        String number = text.substring(0, unitStart(text));
        // "1/2 HP" in a column of the user's own describes the motor that is fitted.
        return QuantityParser.isBare(number)
                && number.chars().noneMatch(c -> c == '/' || Character.getType(c) == Character.OTHER_NUMBER);
    }

    static boolean isLoadUnit(String symbol) {
        return Stream.of(Unit.NM, Unit.KW, Unit.NEWTON).anyMatch(unit -> UnitSpellings.fits(symbol, unit));
    }

    private static boolean endsInLoadUnit(String text) {
        int start = unitStart(text);
        String symbol = text.substring(start);
        boolean apart = start > 0 && text.charAt(start - 1) == ' ';
        return start > 0 && symbol.length() >= (apart ? 1 : 2) && isLoadUnit(symbol);
    }

    private static int unitStart(String text) {
        int start = text.length();
        while (start > 0 && (Character.isLetter(text.charAt(start - 1)) || text.charAt(start - 1) == '·')) {
            start--;
        }
        return start;
    }

    /** The longer the word, the more edits still count as a slip, as long as its first letter is right. */
    private static boolean isNear(String typed, Set<String> words) {
        String word = Names.nearest(typed, words);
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
