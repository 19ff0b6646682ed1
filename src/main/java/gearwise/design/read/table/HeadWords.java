package gearwise.design.read.table;

import gearwise.design.Duty;
import gearwise.design.Key;
import gearwise.design.MotorKeys;
import gearwise.design.read.binding.Lexicon;
import gearwise.design.read.binding.Quantities;
import gearwise.design.read.source.Names;
import gearwise.design.read.table.Column.Role;
import gearwise.units.Blanks;
import gearwise.units.Unit;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The words that may head a column: each key's name, its labels and its synonyms, in every language. */
public final class HeadWords {
    private static final Pattern BRACKETED = Pattern.compile("(?s)(.*)[\\[(]([^\\[\\]()]*+)[\\])][\\s:*]*+");
    private static final Pattern SECTION = Pattern.compile("(?i)^(duty|drive(\\.1)?)\\.");
    private static final String JOINTS = " _/,\n";
    public static final int LONGEST_HEAD = 100;

    private final Map<String, Column> byWord = new LinkedHashMap<>();
    private final Set<String> synonyms = new HashSet<>();

    /** A head without the brackets at its end, and what they hold. */
    public record Split(String words, String bracketed) {
        public static Split of(String head) {
            Matcher matcher = BRACKETED.matcher(head.length() > LONGEST_HEAD ? "" : head);
            return matcher.matches()
                    ? new Split(matcher.group(1), Blanks.strip(matcher.group(2)).replaceFirst("^in (?=[^-·*²/])", ""))
                    : new Split(head, "");
        }
    }

    public HeadWords(Lexicon lexicon) {
        Map<Column, List<String>> labels = new LinkedHashMap<>();
        labels.put(column(Role.TOP, Lexicon.NAME), Names.labels("key.name"));
        labels.put(column(Role.TOP, Lexicon.WAIVERS), Names.labels("key.waivers"));
        labels.put(column(Role.TOP, Lexicon.PREFER), Names.labels("key.prefer"));
        labels.put(column(Role.DRIVE, Lexicon.PART), Names.labels("key.part"));
        labels.put(column(Role.DRIVE, Lexicon.FAMILY), Names.labels("key.family"));
        Duty.KEYS.forEach(key -> labels.put(column(Role.DUTY, key), Names.labels("key." + key.name())));
        for (String family : lexicon.families()) {
            for (Key<?> key : lexicon.keys(family).values()) {
                labels.computeIfAbsent(column(Role.DRIVE, key), shared -> Names.labels("key." + key.name()))
                        .addAll(Names.labels(family + ".key." + key.name()));
            }
        }
        for (Key<?> key : MotorKeys.ALL) {
            List<String> words = Names.labels(Lexicon.MOTOR + ".key." + key.name());
            words.add(Lexicon.MOTOR + key.name());
            labels.put(column(Role.MOTOR, key), words);
        }
        // A later key never takes a word from an earlier one.
        register(labels, column -> !LaterKeys.has(column));
        register(labels, LaterKeys::has);
        for (String factor : lexicon.factors(lexicon.families())) {
            Column column = column(Role.FACTOR, Key.quantity(factor, Unit.NONE));
            Names.synonyms("read.heads.factors").forEach(word -> byWord.putIfAbsent(Names.fold(word + factor), column));
        }
    }

    private void register(Map<Column, List<String>> labels, Predicate<Column> wanted) {
        List<Column> columns = labels.keySet().stream().filter(wanted).toList();
        for (Column column : columns) {
            // "Power" alone may as well be the load's.
            if (!MotorKeys.POWER.equals(column.measure())) {
                byWord.putIfAbsent(Names.fold(column.key()), column);
            }
        }
        for (Column column : columns) {
            labels.getOrDefault(column, List.of()).forEach(word -> byWord.putIfAbsent(Names.fold(word), column));
        }
        for (Column column : columns) {
            for (String word : Names.synonyms("read.heads." + column.properHead())) {
                if (byWord.putIfAbsent(Names.fold(word), column) == null) {
                    synonyms.add(Names.fold(word));
                }
            }
        }
    }

    /** The key's column that a head names, with the unit as typed; null where it names none. */
    public @Nullable Column find(String head) {
        if (head.length() > LONGEST_HEAD) {
            return null;
        }
        String text = SECTION.matcher(head).replaceFirst("");
        Column whole = byWord.get(Names.fold(text));
        Split split = Split.of(text);
        Column column = withSymbol(split.words());
        if (column != null && (whole == null || whole.key().equals(column.key()))) {
            boolean restates = !split.bracketed().isEmpty() && column.equals(byWord.get(Names.fold(split.bracketed())));
            String unit = split.bracketed().isEmpty() && text.endsWith("%") ? "%" : split.bracketed();
            return column.headed(head, restates ? "" : unit);
        }
        return whole != null ? whole.headed(head, "") : withTrailingUnit(head, text);
    }

    /** Whether a head is merely a common word for its key, and neither its name nor its label. */
    boolean isSynonym(String head) {
        return synonyms.contains(Names.fold(Split.of(head).words()));
    }

    /** Every folded word with its column. */
    Map<String, Column> all() {
        return byWord;
    }

    /** The column of words that may end in the key's own symbol, as "Abtriebsdrehmoment T2" does. */
    private @Nullable Column withSymbol(String words) {
        Column column = byWord.get(Names.fold(words));
        int space = words.strip().lastIndexOf(' ');
        if (column != null || space < 0) {
            return column;
        }
        Column first = byWord.get(Names.fold(words.strip().substring(0, space)));
        return first != null && first.equals(byWord.get(Names.fold(words.strip().substring(space)))) ? first : null;
    }

    /** A head such as "Torque in Nm", "torque_Nm" or "Drehmoment / Nm". */
    private @Nullable Column withTrailingUnit(String head, String text) {
        for (int at = 1; at < text.length(); at++) {
            Column column = JOINTS.indexOf(text.charAt(at)) < 0 ? null : withSymbol(text.substring(0, at));
            Key<?> measure = column == null ? null : column.measure();
            if (column == null || measure == null) {
                continue;
            }
            String rest = Blanks.strip(text.substring(at + 1));
            for (String unit : List.of(rest, rest.replaceFirst("^(in|/) ", ""))) {
                if (Quantities.takes(measure, unit)) {
                    return column.headed(head, unit);
                }
            }
        }
        return null;
    }

    private static Column column(Role role, String name) {
        return new Column("", role, name, "", null, false);
    }

    private static Column column(Role role, Key<?> key) {
        boolean numeric = key.kind() == Key.Kind.QUANTITY || key.kind() == Key.Kind.COUNT;
        return new Column("", role, key.name(), "", numeric ? key : null, false);
    }
}
