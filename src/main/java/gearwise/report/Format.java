package gearwise.report;

import gearwise.advisor.Depth;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The formats that a result can be written in. */
public enum Format {
    TEXT("txt", "text/plain;charset=UTF-8", Depth.FIXES),
    JSON("json", "application/json", Depth.FIXES),
    MARKDOWN("md", "text/markdown;charset=UTF-8", Depth.FIXES),
    HTML("html", "text/html;charset=UTF-8", Depth.PICTURES),
    PDF("pdf", "application/pdf", Depth.PICTURES),
    JUNIT("xml", "application/xml", Depth.VERDICT),
    CSV("csv", "text/csv;charset=UTF-8", Depth.VERDICT),
    XLSX("xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", Depth.VERDICT);

    private final String extension;
    private final String mediaType;
    private final Depth depth;

    Format(String extension, String mediaType, Depth depth) {
        this.extension = extension;
        this.mediaType = mediaType;
        this.depth = depth;
    }

    /** The format that a file's name asks for. */
    public static Optional<Format> ofFile(String name) {
        String lower =
                name.toLowerCase(Locale.ROOT).replaceFirst("\\.htm$", ".html").replaceFirst("\\.markdown$", ".md");
        return Arrays.stream(values())
                .filter(format -> lower.endsWith("." + format.extension))
                .findFirst();
    }

    public String extension() {
        return extension;
    }

    public String mediaType() {
        return mediaType;
    }

    /** How much of the advice the format shows. */
    public Depth depth() {
        return depth;
    }

    public boolean isBinary() {
        return this == PDF || this == XLSX;
    }
}
