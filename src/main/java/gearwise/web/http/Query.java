package gearwise.web.http;

import gearwise.text.Language;
import gearwise.text.Message;
import gearwise.text.Refusal;
import gearwise.text.Spelling;
import gearwise.text.Texts;
import gearwise.units.UnitSystem;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The parameters of an address, in their order. The servlet's own would also take in a body that curl labels as a
 * form, and so use up the design file.
 */
public record Query(List<Map.Entry<String, String>> parameters) {
    public static final String LANG = "lang";
    public static final String UNITS = "units";
    public static final String FORMAT = "format";
    public static final String LIMIT = "limit";

    private static final Pattern COUNT = Pattern.compile("\\d{1,9}");

    public static Query of(HttpServletRequest request) {
        return parse(Objects.requireNonNullElse(request.getQueryString(), ""));
    }

    /** The parameters of the address together with the text fields of a form that {@link Upload} has read. */
    public static Query withForm(HttpServletRequest request) {
        List<Map.Entry<String, String>> parameters = new ArrayList<>();
        request.getParameterMap()
                .forEach((name, values) -> Stream.of(values).forEach(value -> parameters.add(Map.entry(name, value))));
        return new Query(List.copyOf(parameters));
    }

    /** The parameters that ask for this language and system of units. */
    public static Map<String, String> parameters(Texts texts) {
        Map<String, String> parameters = new LinkedHashMap<>();
        parameters.put(LANG, texts.language().code());
        if (texts.units() != UnitSystem.METRIC) {
            parameters.put(UNITS, Spelling.of(texts.units()));
        }
        return parameters;
    }

    public static Query parse(String encoded) {
        List<Map.Entry<String, String>> parameters = new ArrayList<>();
        for (String pair : encoded.split("&", -1)) {
            int equals = pair.indexOf('=');
            if (!pair.isEmpty()) {
                parameters.add(
                        equals < 0
                                ? Map.entry(decode(pair), "")
                                : Map.entry(decode(pair.substring(0, equals)), decode(pair.substring(equals + 1))));
            }
        }
        return new Query(List.copyOf(parameters));
    }

    public static String encode(Map<String, String> parameters) {
        return parameters.entrySet().stream()
                .map(parameter -> encode(parameter.getKey()) + "=" + encode(parameter.getValue()))
                .collect(Collectors.joining("&"));
    }

    public static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }

    /** The language to word an error in, found even where the rest of the address is broken. */
    public static Optional<Language> languageOf(HttpServletRequest request) {
        String all = "&" + request.getQueryString() + "&";
        return Arrays.stream(Language.values())
                .filter(language -> all.contains("&" + LANG + "=" + language.code() + "&"))
                .findFirst();
    }

    /** Refuses any other parameter: a mistyped option must not go unnoticed. */
    public Query only(List<String> known) {
        for (Map.Entry<String, String> parameter : parameters) {
            String name = parameter.getKey();
            if (!known.contains(name)) {
                throw new Refusal(Message.of(
                        "web.query.unknown",
                        "name",
                        name,
                        "nearest",
                        Spelling.nearest(name, known).orElse(""),
                        "choices",
                        known));
            }
        }
        return this;
    }

    public List<String> all(String name) {
        return parameters.stream()
                .filter(parameter -> parameter.getKey().equals(name))
                .map(Map.Entry::getValue)
                .toList();
    }

    /** The parameter's text, or null where it is not given. */
    public @Nullable String text(String name) {
        String found = null;
        for (Map.Entry<String, String> parameter : parameters) {
            if (parameter.getKey().equals(name)) {
                if (found != null && !found.equals(parameter.getValue())) {
                    throw new Refusal(Message.of("web.query.twice", "name", name));
                }
                found = parameter.getValue();
            }
        }
        return found;
    }

    public String text(String name, String fallback) {
        String text = text(name);
        return text == null || text.isBlank() ? fallback : text;
    }

    public int count(String name, int fallback) {
        String text = text(name);
        if (text != null && !COUNT.matcher(text).matches()) {
            throw new Refusal(Message.of("web.query.count", "name", name, "text", text));
        }
        return text == null ? fallback : Integer.parseInt(text);
    }

    /** A switch is on when it is named alone, or set to true. */
    public boolean flag(String name) {
        String text = text(name);
        if (text == null) {
            return false;
        }
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "", "true", "yes", "on", "1" -> true;
            case "false", "no", "off", "0" -> false;
            default -> throw noChoice(name, text, List.of("true", "false"));
        };
    }

    public <E extends Enum<E>> E choice(String name, E fallback) {
        String text = text(name);
        return text == null ? fallback : choice(name, text, fallback.getDeclaringClass());
    }

    public static <E extends Enum<E>> E choice(String name, String text, Class<E> type) {
        int index = Spelling.all(type).indexOf(text.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw noChoice(name, text, Spelling.all(type));
        }
        return type.getEnumConstants()[index];
    }

    public static Refusal noChoice(String name, String text, List<String> choices) {
        return new Refusal(Message.of(
                "web.query.choice",
                "name",
                name,
                "text",
                text,
                "nearest",
                Spelling.nearest(text, choices).orElse(""),
                "choices",
                choices));
    }

    private static String decode(String encoded) {
        try {
            return URLDecoder.decode(encoded, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            throw new Refusal(Message.of("web.query.broken", "text", encoded));
        }
    }
}
