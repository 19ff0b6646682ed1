package gearwise.units;

import static gearwise.units.Imperial.FOOT;
import static gearwise.units.Imperial.HORSEPOWER;
import static gearwise.units.Imperial.INCH;
import static gearwise.units.Imperial.POUND;
import static gearwise.units.Imperial.POUND_FORCE;
import static gearwise.units.Imperial.STANDARD_GRAVITY;
import static gearwise.units.Imperial.US_QUART;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The ways in which people spell units, and the size of each in Gearwise's own unit. */
public final class UnitSpellings {
    /** No unit is spelt with more characters. */
    static final int LONGEST = 40;

    private static final double MINUTE = 60;
    private static final double HOUR = 3600;
    private static final double OUNCES_PER_POUND = 16;
    private static final double METRIC_HORSEPOWER = 75 * STANDARD_GRAVITY;
    private static final double PSI = POUND_FORCE / (INCH * INCH);

    private static final String METRIC_TON = "metricton metrictons";
    private static final String SHORT_TON = "shortton shorttons uston ustons";
    private static final String LONG_TON = "longton longtons";

    /** Here the first letter's case alone tells milli from mega. */
    private static final Set<String> MILLI_OR_MEGA = Set.of("mnm", "mw", "mn");

    private static final Map<Unit, Map<String, Scale>> SCALES = new ConcurrentHashMap<>();

    /** A typed value becomes {@code (value + offset) × size}. */
    record Scale(double size, double offset) {
        double apply(double value) {
            // The sum is settled first: 293.15 − 273.15 leaves noise that is large beside a result near zero.
            double shifted = offset == 0 ? value : Math.rint((value + offset) * 1e9) / 1e9;
            return size == 1 && offset == 0 ? value : Rounding.settle(shifted * size);
        }
    }

    private UnitSpellings() {}

    /** Whether a symbol measures the same kind of quantity as the unit. */
    public static boolean fits(String symbol, Unit unit) {
        return scale(symbol, unit) != null;
    }

    /** Whether two symbols for a unit's kind have the same size. An empty one is the unit itself. */
    public static boolean sameSize(String one, String other, Unit unit) {
        Scale own = new Scale(1, 0);
        return Objects.equals(one.isEmpty() ? own : scale(one, unit), other.isEmpty() ? own : scale(other, unit));
    }

    /** The first of Gearwise's units that measures what the symbol measures. */
    public static Optional<Unit> kindOf(String symbol) {
        String folded = fold(symbol);
        return Arrays.stream(Unit.values())
                .filter(unit ->
                        unit != Unit.NONE && unit != Unit.YEARS && scales(unit).containsKey(folded))
                .findFirst();
    }

    static @Nullable Scale scale(String symbol, Unit unit) {
        Scale listed = listed(symbol, unit);
        return listed != null ? listed : Rates.scale(symbol, unit);
    }

    static @Nullable Scale listed(String symbol, Unit unit) {
        return scales(unit).get(fold(symbol));
    }

    private static Map<String, Scale> scales(Unit unit) {
        return SCALES.computeIfAbsent(unit, UnitSpellings::table);
    }

    /** The symbol in lower case, without look-alike characters, spaces and multiplication signs. */
    private static String fold(String symbol) {
        String plain = Normalizer.normalize(symbol.replace('º', '°').replace('˚', '°'), Normalizer.Form.NFKC);
        StringBuilder kept = new StringBuilder();
        for (int i = 0; i < plain.length(); i++) {
            char c = plain.charAt(i);
            if (Numeral.isMinus(c)) {
                kept.append(plain.startsWith("1", i + 1) ? "-" : "");
            } else if (c == '⁄' || c == '∕') {
                kept.append('/');
            } else if (!Character.isWhitespace(c) && "·⋅∙•・*×.^_".indexOf(c) < 0) {
                kept.append(c);
            }
        }
        String lower = kept.toString().toLowerCase(Locale.ROOT);
        return MILLI_OR_MEGA.contains(lower) ? kept.toString() : lower;
    }

    private static Map<String, Scale> table(Unit unit) {
        Spellings table = switch (unit) {
            case NONE -> new Spellings(1).add(0.01, "%");
            case NM -> torque();
            case KW -> power(1000);
            case WATT -> power(1);
            case KWH -> new Spellings(1).add(1, "kwh").add(1e-3, "wh").add(1e3, "mwh");
            case RPM -> rotation();
            case PERCENT -> new Spellings(1).add(1, "% %ed percent pct prozent");
            case HOURS ->
                time(HOUR)
                        .add(
                                HOUR,
                                "h/d h/day hr/day hoursperday stunden/tag betriebsstunden hours/day hrs/day h/tag std/tag bh");
            case SECONDS -> time(1);
            case PER_HOUR -> frequency();
            case CELSIUS -> temperature();
            case METRE -> length(1).add(1, "münn münhn masl");
            case MM -> length(1e-3).add(1e-3, "mm/rev mm/u");
            case MODULE -> new Spellings(1).add(1, "mm");
            case MICROMETRE -> length(1e-6);
            case NEWTON -> force();
            case KG -> mass();
            case M_PER_S -> speed();
            case M_PER_S2 -> acceleration();
            case M2 -> area();
            case DEGREE ->
                new Spellings(1)
                        .add(1, "° deg degree degrees grad")
                        .add(180 / Math.PI, "rad")
                        .add(1 / MINUTE, "' ′ ’ arcmin");
            case N_PER_MM2 -> stress();
            case KG_M2 -> inertia();
            case LITRE -> volume();
            case HERTZ -> new Spellings(1).add(1, "hz hertz");
            case MINUTES -> time(MINUTE);
            case YEARS -> new Spellings(1).add(1, "a y yr yrs year years jahr jahre jahren");
        };
        return Map.copyOf(table.scales);
    }

    private static Spellings torque() {
        return new Spellings(1)
                .add(1, "nm newtonmeter newtonmeters newtonmetre newtonmetres")
                .add(1e-2, "ncm cnm")
                .add(1e-3, "nmm mNm")
                .add(10, "danm")
                .add(1e3, "knm")
                .add(1e6, "MNm")
                .add(STANDARD_GRAVITY, "kgfm kgm kpm mkp")
                .add(STANDARD_GRAVITY / 100, "kgfcm kgcm kpcm")
                .add(STANDARD_GRAVITY / 1e3, "kgfmm kgmm kpmm")
                .add(STANDARD_GRAVITY / 1e5, "gfcm gcm")
                .add(
                        POUND_FORCE * INCH,
                        "lbfin lbin lbsin inlbf inlb inlbs inchpound inchpounds poundinch poundinches inchlb inchlbs")
                .add(
                        POUND_FORCE * FOOT,
                        "lbfft lbft lbsft ftlbf ftlb ftlbs footpound footpounds poundfoot poundfeet footlb footlbs")
                .add(POUND_FORCE / OUNCES_PER_POUND * INCH, "ozin ozfin inoz inozf ounceinch ounceinches inchounces");
    }

    private static Spellings power(double watts) {
        return new Spellings(watts)
                .add(1, "w watt watts")
                .add(1e-3, "mW")
                .add(1e3, "kw kilowatt kilowatts")
                .add(1e6, "MW")
                .add(HORSEPOWER, "hp bhp horsepower")
                .add(METRIC_HORSEPOWER, "ps cv");
    }

    private static Spellings rotation() {
        return new Spellings(1)
                .add(1, "rpm 1/min /min min-1 u/min upm umin-1 umdr/min r/min rev/min revs/min tr/min")
                .add(1 / MINUTE, "rph")
                .add(MINUTE, "rps 1/s /s s-1 u/s r/s rev/s")
                .add(MINUTE / (2 * Math.PI), "rad/s")
                .add(MINUTE / 360, "°/s deg/s");
    }

    private static Spellings time(double seconds) {
        return new Spellings(seconds)
                .add(1e-3, "ms")
                .add(1, "s sec secs second seconds sek sekunde sekunden")
                .add(MINUTE, "min mins minute minutes minuten")
                .add(HOUR, "h hr hrs hour hours std stunde stunden");
    }

    private static Spellings frequency() {
        return new Spellings(1)
                .add(1, "1/h /h h-1 /hr 1/hr /hour perhour starts/h c/h s/h 1/std /std prostunde")
                .add(HOUR / MINUTE, "1/min /min min-1 perminute prominute");
    }

    private static Spellings temperature() {
        return new Spellings(1)
                .add(1, "°c c degc celsius °celsius gradc gradcelsius")
                .add(new Scale(5.0 / 9, -32), "°f f degf fahrenheit")
                .add(new Scale(1, -273.15), "k kelvin");
    }

    private static Spellings length(double metres) {
        return new Spellings(metres)
                .add(1e-6, "μm um micron microns")
                .add(1e-3, "mm millimeter millimeters millimetre millimetres")
                .add(1e-2, "cm")
                .add(1, "m meter meters metre metres")
                .add(1e3, "km")
                .add(INCH / 1e6, "μin uin")
                .add(INCH / 1e3, "thou")
                .add(INCH, "in inch inches zoll \" ” ′′ ''")
                .add(FOOT, "ft foot feet ' ′ ’");
    }

    private static Spellings force() {
        return new Spellings(1)
                .add(1e-3, "mN")
                .add(1, "n newton newtons")
                .add(10, "dan")
                .add(1e3, "kn")
                .add(1e6, "MN")
                .add(STANDARD_GRAVITY, "kgf kp")
                .add(POUND_FORCE, "lbf lb lbs pound pounds poundforce poundsforce")
                .add(STANDARD_GRAVITY * 1e3, "tf " + METRIC_TON)
                .add(POUND_FORCE * 2000, SHORT_TON)
                .add(POUND_FORCE * 2240, LONG_TON)
                .add(POUND_FORCE / OUNCES_PER_POUND, "ozf")
                .add(POUND_FORCE * 1000, "kip kips");
    }

    private static Spellings mass() {
        return new Spellings(1)
                .add(1e-3, "g")
                .add(1, "kg kgs kilogram kilograms kilogramm")
                .add(1e3, "t tonne tonnes tonnen " + METRIC_TON)
                .add(POUND * 2000, SHORT_TON)
                .add(POUND * 2240, LONG_TON)
                .add(POUND, "lb lbs lbm pound pounds")
                .add(POUND / OUNCES_PER_POUND, "oz");
    }

    private static Spellings speed() {
        return new Spellings(1)
                .add(1, "m/s m/sec ms-1")
                .add(1e-2, "cm/s")
                .add(1e-3, "mm/s")
                .add(1 / MINUTE, "m/min")
                .add(1e-3 / MINUTE, "mm/min")
                .add(1e3 / HOUR, "km/h")
                .add(FOOT, "ft/s ft/sec fps")
                .add(FOOT / MINUTE, "ft/min fpm")
                .add(INCH, "in/s in/sec ips")
                .add(INCH / MINUTE, "in/min ipm");
    }

    private static Spellings acceleration() {
        return new Spellings(1)
                .add(1, "m/s2")
                .add(1e-3, "mm/s2")
                .add(FOOT, "ft/s2")
                .add(INCH, "in/s2");
    }

    private static Spellings area() {
        return new Spellings(1)
                .add(1, "m2 qm sqm")
                .add(1e-2, "dm2")
                .add(1e-4, "cm2")
                .add(1e-6, "mm2")
                .add(INCH * INCH, "in2 sqin")
                .add(FOOT * FOOT, "ft2 sqft");
    }

    private static Spellings stress() {
        return new Spellings(1e6).add(1e6, "n/mm2 mpa").add(PSI, "psi").add(PSI * 1000, "ksi");
    }

    private static Spellings inertia() {
        return new Spellings(1)
                .add(1, "kgm2")
                .add(1e-4, "kgcm2")
                .add(1e-6, "kgmm2")
                .add(1e-7, "gcm2")
                .add(POUND * INCH * INCH, "lbin2")
                .add(POUND * FOOT * FOOT, "lbft2")
                .add(POUND / OUNCES_PER_POUND * INCH * INCH, "ozin2")
                .add(POUND_FORCE * INCH, "lbins2 lbfins2 lbinsec2 inlbs2 inlbsec2")
                .add(POUND_FORCE / OUNCES_PER_POUND * INCH, "ozins2 ozinsec2");
    }

    private static Spellings volume() {
        return new Spellings(1e-3)
                .add(1e-3, "l liter liters litre litres dm3")
                .add(1e-6, "ml cm3")
                .add(US_QUART, "usqt qt");
    }

    /** Collects the folded spellings for one unit, whose own size is {@code base}. */
    private static final class Spellings {
        private final Map<String, Scale> scales = new HashMap<>();
        private final double base;

        Spellings(double base) {
            this.base = base;
        }

        Spellings add(double size, String spellings) {
            return add(new Scale(size / base, 0), spellings);
        }

        Spellings add(Scale scale, String spellings) {
            for (String spelling : spellings.split(" ", -1)) {
                scales.put(spelling, scale);
            }
            return this;
        }
    }
}
