package gearwise.family.gearmotor;

import gearwise.design.Settings;
import gearwise.family.PartNames;
import gearwise.units.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * uniGear's order code, {@code NMS 40 HU - 20/1 - 71L/4 - BR}: size, ratio, motor and extras. The motor is a type, or a
 * power such as {@code 0,25 kW} where the catalogue names no type.
 *
 * @param part the size and ratio as a part's name
 * @param settings the motor and the extras, as drive keys
 */
record OrderCode(String part, Settings settings) {
    /** The abbreviations of the type key, for the motor and the worm shaft. */
    static final List<String> EXTRAS =
            List.of("BR", "HL", "DA", "DI", "FL", "TB", "TK", "WE", "2.WE", "FR.AW", "2.SWE");

    private static final Pattern CODE =
            Pattern.compile("(NMS\\d{1,4}[A-Z]{0,4}?)(?:-?HU-?|-)(\\d{1,6}(?:\\.\\d{1,6})?)(?:[/:]1)?(?:-(.+))?");
    private static final Pattern SIZE_THEN_RATIO =
            Pattern.compile("(?i)^(\\h*NMS\\h*\\d{2,3}(?:\\h?A)?)[\\h/]+(?=\\d)");
    private static final Pattern POWER = Pattern.compile("(\\d{1,3}(?:\\.\\d{1,12})?)KW");
    private static final Pattern TYPE = Pattern.compile("\\d{2,3}[A-Z]{0,3}\\d?/(\\d{1,2})");
    private static final Pattern SEPARATORS = Pattern.compile("[\\s\\p{Z}\\p{Pd},;/+]+");

    /** Puts the dash into {@code NMS 40 20} or {@code NMS40/20}, before folding loses the space. */
    static String withDash(String typed) {
        return SIZE_THEN_RATIO.matcher(typed).replaceFirst("$1-");
    }

    /** Reads a code that {@link PartNames#fold} has folded; null where it is none. */
    static @Nullable OrderCode read(String folded) {
        Matcher code = CODE.matcher(folded);
        if (!code.matches()) {
            return null;
        }
        String part = code.group(1) + "-" + Numbers.plain(Double.parseDouble(code.group(2)));
        Settings settings = Settings.NONE;
        List<String> extras = new ArrayList<>();
        for (String piece :
                code.group(3) == null ? new String[0] : code.group(3).split("-", -1)) {
            Matcher power = POWER.matcher(piece);
            if (power.matches() && !settings.has(GearmotorKeys.MOTOR_POWER) && Double.parseDouble(power.group(1)) > 0) {
                settings = settings.with(GearmotorKeys.MOTOR_POWER, Double.valueOf(power.group(1)));
            } else if (poles(piece) != null && !settings.has(GearmotorKeys.MOTOR_TYPE)) {
                settings = settings.with(GearmotorKeys.MOTOR_TYPE, piece);
            } else {
                extras.add(piece);
            }
        }
        return new OrderCode(
                part, extras.isEmpty() ? settings : settings.with(GearmotorKeys.EXTRAS, String.join(", ", extras)));
    }

    /** Writes the code as the maker prints it, with decimal commas. The motor has a type, a power or both. */
    static String write(Rating rating, @Nullable String type, @Nullable Double power, List<String> extras) {
        StringBuilder code = new StringBuilder("NMS ")
                .append(rating.listedSize().name().substring("NMS".length()))
                .append(" HU - ")
                .append(Numbers.plain(rating.ratio()).replace('.', ','))
                .append("/1");
        if (type != null) {
            code.append(" - ").append(type);
        }
        if (power != null) {
            code.append(" - ").append(Numbers.plain(power).replace('.', ',')).append(" kW");
        }
        extras.forEach(extra -> code.append(" - ").append(extra));
        return code.toString();
    }

    /** The number of poles in a motor type such as {@code 71L/4}; null where the text is no motor type. */
    static @Nullable Double poles(String type) {
        Matcher matcher = TYPE.matcher(PartNames.fold(type));
        return matcher.matches() ? Double.valueOf(matcher.group(1)) : null;
    }

    /** The poles of a stage's motor type; null where it states none. */
    static @Nullable Double poles(Settings stated) {
        String type = stated.find(GearmotorKeys.MOTOR_TYPE);
        return type == null ? null : poles(type);
    }

    /** The frame of a motor type, such as 71 for {@code 71L/4}. */
    static double frame(String type) {
        return Double.parseDouble(PartNames.fold(type).replaceFirst("\\D.*", ""));
    }

    /** The abbreviations in a stage's {@code extras}, each once. */
    static List<String> extras(Settings stated) {
        String text = stated.find(GearmotorKeys.EXTRAS);
        return text == null
                ? List.of()
                : SEPARATORS
                        .splitAsStream(text.toUpperCase(Locale.ROOT))
                        .filter(extra -> !extra.isEmpty())
                        .distinct()
                        .toList();
    }
}
