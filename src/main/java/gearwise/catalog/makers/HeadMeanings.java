package gearwise.catalog.makers;

import gearwise.catalog.makers.TableHeads.Head;
import gearwise.units.Unit;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the heads of makers' tables usually mean, in English and German words and in the trade's symbols. */
final class HeadMeanings {
    private static final Pattern NO_WORD = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern SPEED = Pattern.compile("(?i)(?:n1|@)\\s*+[=:]?\\s*+(\\d[,.]?\\d{2,3})(?!\\d)"
            + "|(?<![\\d,.])(\\d[,.]?\\d{2,3})\\s*+(?:rpm|1/min|min-1|min⁻¹|u/min|r/min)");

    /** A figure that holds only for a moment, or for another shaft, must never pass for the rating. */
    private static final Pattern NO_RATING = words("peak|stall\\w*|emergency|accel\\w*|start\\w*|brak\\w*|break\\w*"
            + "|static|hold\\w*|overload|yield|shock|momentary|intermittent|input|m1|t1|mn1|m2b|t2b|m2not|t2not|m[ak] mn"
            + "|\\w*(spitze|not|beschleunig|anlauf|brems|bruch|halte|antriebs|eingangs|kipp)\\w*moment\\w*");

    private static final Pattern INPUT_SIDE = words("input|motor|fr1|fa1|rn1|antrieb\\w*|eingang\\w*");
    private static final Pattern OUTPUT_SIDE = words("output|out|p2|abtrieb\\w*|ausgang\\w*");
    private static final Pattern THERMAL = words("therm\\w*|pth|pt|wärme\\w*");
    private static final Pattern SHARE_OF_TIME =
            Pattern.compile("(?i)\\b(?:S3|ED|CDF|duty cycle|Einschaltdauer)[\\s:=,(–-]*+(\\d{1,3})\\s*+%"
                    + "|(?<![\\d,.])(\\d{1,3})\\s*+%\\s*+(?:ED|CDF|duty|Einschaltdauer)\\b");
    private static final Pattern NOT_CONTINUOUS = words(
            "s2 \\d+ ?min|s3 duty|duty s3|(intermittent|short time) (duty|service|operation|ratings?)|(aussetz|kurzzeit)betrieb");
    private static final Pattern AT_REST = words("start\\w*|static|statisch\\w*|ηs|rs|anlauf\\w*");
    private static final Pattern NAME_OF_ANOTHER = words("motor\\w*|shaft|flange|bore|oil|iec|nema|bearing|welle\\w*");
    private static final Pattern CODE = words("(part|order|ordering|catalog|catalogue|cat|article|item|model|stock)"
            + " ?(no|nr|number|code)|code|sku|(bestell|artikel|sach) ?(nr|nummer|code|bezeichnung)");
    private static final Pattern NAME = words("type?|model|modell|size|part|unit|series|frame|designation|name|reducer"
            + "|gearbox|gearmotor|gear|(bau)?gr(ö|oe?)(ß|ss)e|getriebe(typ|motor)?|bezeichnung|(bau)?reihe|serie");
    private static final Pattern MAKER = words("maker|manufacturer|brand|hersteller|fabrikat");
    private static final Pattern RATING =
            words("rated|rating|max|maximum|permissible|allowable|mn2|m2n|t2n|m2max" + "|mamax|\\w*nenn\\w*|zul\\w*");

    /** The first that fits a head gives its field. */
    private static final List<Meaning> MEANINGS = List.of(
            new Meaning(Field.GEAR_FACTOR, "(service|safety|gear) ?factor|s ?f|f ?s|f ?b|betriebsfaktor"),
            new Meaning(Field.EFFICIENCY, "eff|effic\\w*|eta|η[ds]?|\\w*wirkungsgrad|rd|rs"),
            new Meaning(Field.RADIAL_LOAD, "radial\\w*|overhung|ohl|fr[12]?|fra|rn[12]|\\w*querkraft"),
            new Meaning(Field.AXIAL_LOAD, "axial\\w*|thrust|fa[12]?|an2"),
            new Meaning(Field.RATED_TORQUE, "\\w*torque\\w*|\\w*moment|[mt](n2|2n?|2max|2r|a|amax)"),
            new Meaning(Field.MOTOR_POWER, "\\w*power|\\w*leistung|p(1|n|n1|1n|m|t|th)|hp|kw"),
            new Meaning(
                    Field.RATIO, "\\w*ratio|^i ?(r|ges|tot|total|ex|exact|exakt|nom)?$|(ü|ue?)bersetzung|untersetzung"),
            new Meaning(
                    Field.OUTPUT_SPEED,
                    "n2|na|(out|output) ?(speed|rpm)|(speed|rpm) out\\w*|(abtriebs|ausgangs)drehzahl"),
            new Meaning(
                    Field.INPUT_SPEED,
                    "n1|ne|(in|input|motor) ?(speed|rpm)|(speed|rpm) (in|input)$|(antriebs|eingangs|motor)drehzahl"),
            new Meaning(Field.OUTPUT_SPEED, "^(speed|rpm|drehzahl)"),
            new Meaning(Field.CENTRE_DISTANCE, "cent(re|er) ?dist\\w*|achsabstand|c ?d"),
            new Meaning(Field.DUTY_CYCLE, "^(ed|cdf|duty cycle|einschaltdauer)$"),
            new Meaning(Field.WEIGHT, "weight|wt|mass|gewicht|masse|^kg$"));

    private record Meaning(Field field, Pattern words) {
        Meaning(Field field, String words) {
            this(field, HeadMeanings.words(words));
        }
    }

    private HeadMeanings() {}

    /** The figure that the column seems to hold. Any torque is {@code RATED_TORQUE}, any power {@code MOTOR_POWER}. */
    static @Nullable Field of(Head head) {
        for (Meaning meaning : MEANINGS) {
            if (says(head, meaning.words())) {
                return refined(meaning.field(), head);
            }
        }
        return null;
    }

    static boolean isCode(Head head) {
        return says(head, CODE) && !says(head, NAME_OF_ANOTHER);
    }

    static boolean isName(Head head) {
        return says(head, NAME) && !says(head, NAME_OF_ANOTHER) && of(head) == null && !isCode(head);
    }

    static boolean isMaker(Head head) {
        return says(head, MAKER) && !isCode(head);
    }

    /** Whether a torque is called the gear's limit, and not what a motor delivers. */
    static boolean isRating(Head head) {
        return says(head, RATING);
    }

    /** The input speeds in rpm that a text names, as in {@code n1 = 1400} or {@code at 1,750 rpm}. */
    static List<Integer> speedsIn(String text) {
        Matcher speeds = SPEED.matcher(text);
        return speeds.results()
                .map(found -> found.group(found.group(1) != null ? 1 : 2))
                .map(digits -> Integer.valueOf(digits.replace(",", "").replace(".", "")))
                .distinct()
                .toList();
    }

    /** The duty cycles in per cent that a text names, as in {@code S3 15 %}. */
    static List<Integer> dutyCyclesIn(String text) {
        return SHARE_OF_TIME
                .matcher(text)
                .results()
                .map(found -> Integer.valueOf(found.group(found.group(1) != null ? 1 : 2)))
                .toList();
    }

    static boolean speaksOfPauses(String text) {
        return NOT_CONTINUOUS.matcher(plain(text)).find();
    }

    private static @Nullable Field refined(Field field, Head head) {
        // A thermal power at the output is the lower one, so it may stand for that at the input.
        if (field == Field.MOTOR_POWER && says(head, THERMAL)) {
            return Field.THERMAL_POWER;
        }
        boolean other = switch (field) {
            case RATED_TORQUE -> says(head, NO_RATING);
            case MOTOR_POWER -> says(head, OUTPUT_SIDE);
            case RADIAL_LOAD, AXIAL_LOAD -> says(head, INPUT_SIDE);
            case EFFICIENCY -> says(head, NAME_OF_ANOTHER);
            case RATIO -> !head.units(Unit.NM).isEmpty();
            default -> false;
        };
        if (other) {
            return null;
        }
        if (field == Field.RATED_TORQUE && says(head, THERMAL)) {
            return Field.THERMAL_TORQUE;
        }
        return field == Field.EFFICIENCY && says(head, AT_REST) ? Field.STARTING_EFFICIENCY : field;
    }

    private static boolean says(Head head, Pattern words) {
        String all = String.join(" ", head.texts());
        return words.matcher(plain(all)).find()
                || words.matcher(plain(head.texts().get(0))).find();
    }

    /** The speed that a column is rated at, as in "Torque at 1750 rpm input", says nothing of what it holds. */
    private static String plain(String text) {
        String rest = SPEED.matcher(text).replaceAll("@@").replaceAll("(?i)@@\\s*+(rpm)?\\s*+(input)?", " ");
        String spaced = Normalizer.normalize(rest, Normalizer.Form.NFKC).replaceAll("(?<=\\p{Ll}{3})(?=\\p{Lu})", " ");
        return NO_WORD.matcher(spaced).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
    }

    private static Pattern words(String alternatives) {
        return Pattern.compile("(?U)\\b(?:" + alternatives + ")\\b");
    }
}
