package gearwise.design.read;

import java.util.Locale;
import java.util.Optional;

/** The kinds of design file. */
public enum InputFormat {
    YAML,
    JSON,
    /** CSV or TSV; the separator is found from the content. */
    TABLE,
    XLSX;

    /** The format that a file's extension names; empty for any other file, and for the lock file of an open sheet. */
    public static Optional<InputFormat> ofFileName(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        int dot = lower.lastIndexOf('.');
        if (dot < 0 || lower.startsWith("~$")) {
            return Optional.empty();
        }
        return switch (lower.substring(dot + 1)) {
            case "yaml", "yml" -> Optional.of(YAML);
            case "json", "jsonl", "ndjson" -> Optional.of(JSON);
            case "csv", "tsv", "txt" -> Optional.of(TABLE);
            case "xlsx", "xlsm" -> Optional.of(XLSX);
            default -> Optional.empty();
        };
    }

    /** Whether a file is a workbook of a kind that is not read, so that passing it over would lose designs. */
    public static boolean isOtherWorkbook(String name) {
        return name.matches("(?is)(?!~\\$).*\\.(xls|xlsb|ods|fods|numbers)");
    }

    /** The format that a content type names; empty where it says too little, as {@code text/plain} does. */
    public static Optional<InputFormat> ofContentType(String contentType) {
        String type = contentType.split(";", -1)[0].strip().toLowerCase(Locale.ROOT);
        if (type.endsWith("yaml") || type.endsWith("/yml")) {
            return Optional.of(YAML);
        } else if (type.endsWith("json")) {
            return Optional.of(JSON);
        } else if (type.endsWith("csv") || type.endsWith("-separated-values")) {
            return Optional.of(TABLE);
        }
        return type.endsWith("spreadsheetml.sheet") ? Optional.of(XLSX) : Optional.empty();
    }
}
