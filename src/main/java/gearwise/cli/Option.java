package gearwise.cli;

import gearwise.text.Spelling;

/** The options. Each one's help line is {@code cli.option.NAME} in the bundles. */
enum Option {
    FORMAT("FORMAT", "-f"),
    OUTPUT("FILE", "-o"),
    LIMIT("N", ""),
    STRICT("", ""),
    VERBOSE("", "-v"),
    BRIEF("", ""),
    CYCLE("FILE", ""),
    BASELINE("FILE", ""),
    PROJECT("TEXT", ""),
    AUTHOR("NAME", ""),
    CHECKED_BY("NAME", ""),
    SIGN_OFF("NAME", ""),
    DATE("TEXT", ""),
    MAKER("NAME", ""),
    PORT("PORT", ""),
    HOST("ADDRESS", ""),
    LANG("en|de", ""),
    UNITS("metric|imperial", ""),
    RULES("DIR", ""),
    CATALOG("DIR", ""),
    HELP("", "-h"),
    VERSION("", "-V");

    private final String valueLabel;
    private final String shortName;

    Option(String valueLabel, String shortName) {
        this.valueLabel = valueLabel;
        this.shortName = shortName;
    }

    String longName() {
        return "--" + Spelling.of(this);
    }

    String[] names() {
        return shortName.isEmpty() ? new String[] {longName()} : new String[] {shortName, longName()};
    }

    /** What the help calls the option's value; empty for a switch. */
    String valueLabel() {
        return valueLabel;
    }
}
