package gearwise.cli;

import gearwise.report.Format;
import gearwise.text.Spelling;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The commands, with what each takes. Each one's help line is {@code cli.command.NAME} in the bundles. */
enum Command {
    REVIEW("FILE", 1, Integer.MAX_VALUE),
    SELECT("FILE", 1, Integer.MAX_VALUE),
    CATALOG_LIST("FAMILY", 0, 1),
    CATALOG_SHOW("PART", 1, Integer.MAX_VALUE),
    CATALOG_AUDIT("", 0, 0),
    CATALOG_IMPORT("TABLE", 1, 1),
    RULES("", 0, 0),
    EXPLAIN("RULE-ID", 1, 1),
    INIT("FAMILY", 0, 1),
    SCHEMA("", 0, 0),
    SERVE("", 0, 0),
    COMPLETION("", 0, 0);

    private final String operand;
    private final int fewest;
    private final int most;

    Command(String operand, int fewest, int most) {
        this.operand = operand;
        this.fewest = fewest;
        this.most = most;
    }

    /** The command as it is typed: one word, or a group and a word. */
    List<String> words() {
        return List.of(Spelling.of(this).split("-", -1));
    }

    String typed() {
        return String.join(" ", words());
    }

    /** What the help calls the operands; empty where it takes none. */
    String operand() {
        return operand;
    }

    int fewestOperands() {
        return fewest;
    }

    int mostOperands() {
        return most;
    }

    Set<Option> options() {
        if (this == SERVE) {
            return EnumSet.of(Option.PORT, Option.HOST, Option.LANG, Option.RULES, Option.CATALOG, Option.HELP);
        }
        if (this == CATALOG_IMPORT) {
            return EnumSet.of(Option.MAKER, Option.OUTPUT, Option.LANG, Option.UNITS, Option.CATALOG, Option.HELP);
        }
        Set<Option> options = EnumSet.of(
                Option.FORMAT, Option.OUTPUT, Option.LANG, Option.UNITS, Option.RULES, Option.CATALOG, Option.HELP);
        if (this == REVIEW || this == SELECT) {
            options.addAll(List.of(
                    Option.CYCLE,
                    Option.STRICT,
                    Option.VERBOSE,
                    Option.BRIEF,
                    this == REVIEW ? Option.BASELINE : Option.LIMIT));
            options.addAll(List.of(Option.PROJECT, Option.AUTHOR, Option.CHECKED_BY, Option.SIGN_OFF, Option.DATE));
        }
        return this == COMPLETION ? EnumSet.of(Option.OUTPUT, Option.LANG, Option.HELP) : options;
    }

    /** The formats that it writes, the default first. */
    List<Format> formats() {
        return switch (this) {
            case REVIEW, SELECT -> List.of(Format.values());
            case INIT -> List.of(Format.TEXT, Format.JSON, Format.XLSX, Format.CSV);
            case SCHEMA -> List.of(Format.JSON);
            case COMPLETION, CATALOG_IMPORT -> List.of(Format.TEXT);
            default -> List.of(Format.TEXT, Format.JSON);
        };
    }
}
