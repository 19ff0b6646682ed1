package gearwise.text;

import gearwise.units.Numbers;
import gearwise.units.Quantity;
import gearwise.units.Unit;
import gearwise.units.UnitSystem;
import java.util.Collection;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Puts messages and quantities into one language and one system of units. Returns plain, unescaped text. */
public final class Texts {
    /** Starts the name of a term that is there only if the design has what the rest names. */
    public static final String HAS = "has.";

    private static final String UNLESS = "unless ";
    private static final int MOST_EXTRA_DECIMALS = 9;
    private static final Pattern DECIMAL_POINT = Pattern.compile("(?<=\\d)\\.(?=\\d)");

    private final Language language;
    private final UnitSystem units;
    private final Map<String, String> bundle;
    private final Map<String, String> houseBundle;
    private final Message.Terms constants;

    /**
     * @param houseBundle wording that house rules bring
     * @param constants terms that every message may use, such as the limits that the rules set
     */
    public Texts(Language language, UnitSystem units, Map<String, String> houseBundle, Message.Terms constants) {
        this.language = language;
        this.units = units;
        this.bundle = Bundles.of(language);
        this.houseBundle = houseBundle;
        this.constants = constants;
    }

    /** The built-in wording alone: enough for errors, but not for findings, which quote the rules' limits. */
    public static Texts plain(Language language, UnitSystem units) {
        return new Texts(language, units, Map.of(), name -> null);
    }

    public static Texts english() {
        return plain(Language.EN, UnitSystem.METRIC);
    }

    public Language language() {
        return language;
    }

    public UnitSystem units() {
        return units;
    }

    public boolean has(String key) {
        return template(key) != null;
    }

    public String of(String key, Object... namesAndTerms) {
        return of(Message.of(key, namesAndTerms));
    }

    /** The message's sentence. A missing key or term shows as {@code {name}}, which the tests look for. */
    public String of(Message message) {
        String template = template(message.key());
        if (template == null) {
            return "{" + message.key() + "}";
        }
        StringBuilder sentence = new StringBuilder();
        int from = 0;
        for (int open = template.indexOf('{'); open >= 0; open = template.indexOf('{', from)) {
            int close = template.indexOf('}', open);
            if (close < 0) {
                break;
            }
            sentence.append(template, from, open).append(fill(template.substring(open + 1, close), message));
            from = close + 1;
        }
        return sentence.append(template, from, template.length()).toString();
    }

    /** The text under {@code scope.key} where a family words it its own way, else the one under {@code key}. */
    public String scoped(String scope, String key) {
        String own = scope + "." + key;
        return of(has(own) ? own : key);
    }

    /** A value with its unit, converted to this system of units. */
    public String quantity(double value, Unit unit) {
        return withSymbol(number(unit.in(units, value)), unit, units);
    }

    /** A value in metric units, whatever the system: the makers' formulas hold for those alone. */
    public String metric(double value, Unit unit) {
        return withSymbol(number(value), unit, UnitSystem.METRIC);
    }

    public String symbol(Unit unit) {
        return symbol(unit, units);
    }

    public String number(double value) {
        return Numbers.readable(value).replace('.', language.decimalMark());
    }

    /** A rule's or a value's source, which results carry in English. */
    public String citation(String source) {
        return language == Language.EN ? source : Glossary.citation(source);
    }

    /** A formula or a working, with this language's words and decimal mark. */
    public String formula(String formula) {
        return language == Language.EN
                ? formula
                : DECIMAL_POINT
                        .matcher(Glossary.formula(formula).replace(", ", "; "))
                        .replaceAll(String.valueOf(language.decimalMark()));
    }

    /** A fraction as whole per cent. Anything over 1 shows as over 100 %, however little. */
    public String percent(double fraction) {
        long whole = Math.round(fraction * 100);
        return (fraction > 1 ? Math.max(101, whole) : whole) + " %";
    }

    /** Any term that a message can hold. */
    public String term(Object term) {
        if (term instanceof Quantity quantity) {
            return quantity(quantity.value(), quantity.unit());
        } else if (term instanceof Message message) {
            return of(message);
        } else if (term instanceof Phrase phrase) {
            return phrase.in(this);
        } else if (term instanceof Double number) {
            return number(number);
        } else if (term instanceof Collection<?> list) {
            return list.stream().map(this::term).collect(Collectors.joining(", "));
        }
        return term.toString();
    }

    /** {@code {unless brake|text}} leaves its text out for a design that has a brake: a remedy advises nothing twice. */
    private String fill(String name, Message message) {
        int bar = name.indexOf('|');
        if (bar > 0 && name.startsWith(UNLESS)) {
            return message.terms().get(HAS + name.substring(UNLESS.length(), bar)) == null
                    ? name.substring(bar + 1)
                    : "";
        }
        Object term = message.terms().get(name);
        if (term == null) {
            term = constants.get(name);
        }
        if (term == null) {
            return "{" + name + "}";
        }
        String rival = name.equals("actual") ? "limit" : name.equals("limit") ? "actual" : null;
        if (rival != null && term instanceof Quantity own && message.terms().get(rival) instanceof Quantity other) {
            return apart(own, other);
        }
        return term(term);
    }

    /** Prints a figure with enough digits that a sentence never says "28.0 is above 28.0". */
    private String apart(Quantity own, Quantity other) {
        double value = own.unit().in(units, own.value());
        double rival = other.unit().in(units, other.value());
        int more = 0;
        while (value != rival && more < MOST_EXTRA_DECIMALS && printsAlike(value, rival, more)) {
            more++;
        }
        return withSymbol(Numbers.readable(value, more).replace('.', language.decimalMark()), own.unit(), units);
    }

    private static boolean printsAlike(double one, double other, int moreDecimals) {
        double printedOne = Double.parseDouble(Numbers.readable(one, moreDecimals));
        double printedOther = Double.parseDouble(Numbers.readable(other, moreDecimals));
        return Double.compare(printedOne, printedOther) != Double.compare(one, other);
    }

    private String withSymbol(String number, Unit unit, UnitSystem system) {
        return unit == Unit.NONE || unit == Unit.DEGREE ? number + unit.symbol() : number + " " + symbol(unit, system);
    }

    private String symbol(Unit unit, UnitSystem system) {
        return switch (unit) {
            case RPM -> of("unit.rpm");
            case YEARS -> of("unit.years");
            default -> unit.symbol(system);
        };
    }

    private @Nullable String template(String key) {
        String builtIn = bundle.get(key);
        return builtIn != null ? builtIn : houseBundle.get(key);
    }
}
