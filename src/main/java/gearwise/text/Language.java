package gearwise.text;

import java.util.Locale;

/** The languages that Gearwise writes. */
public enum Language {
    EN('.'),
    DE(',');

    private final char decimalMark;

    Language(char decimalMark) {
        this.decimalMark = decimalMark;
    }

    public char decimalMark() {
        return decimalMark;
    }

    /** The ISO 639 code, as {@code --lang} takes it. */
    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }
}
