package gearwise.report.html.pdf;

import gearwise.text.Resources;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** The two faces of DejaVu that one PDF embeds, and what becomes of characters that they lack. */
final class Fonts {
    /** The name that {@code pdf.css} uses. */
    static final String FAMILY = "DejaVu";

    private static final String REGULAR = "DejaVuSansCondensed.ttf";

    static {
        FontMappers.set(new NoSystemFonts(parse(REGULAR)));
    }

    private final List<CmapLookup> glyphs = new ArrayList<>();
    private final PDFont regular;
    private final PDFont bold;

    Fonts(PDDocument document) throws IOException {
        regular = load(document, REGULAR);
        bold = load(document, "DejaVuSansCondensed-Bold.ttf");
    }

    PDFont face(boolean isBold) {
        return isBold ? bold : regular;
    }

    /** The text with each character that cannot be set written as its code, such as {@code [U+4E2D]}. */
    String printable(String text) {
        StringBuilder printable = new StringBuilder(text.length());
        Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().forEach(code -> {
            if (canSet(code)) {
                printable.appendCodePoint(code);
            } else {
                printable.append(String.format(Locale.ROOT, "[U+%04X]", code));
            }
        });
        return printable.toString();
    }

    static float width(PDFont font, float size, String text) {
        try {
            return font.getStringWidth(text) * size / 1000;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private boolean canSet(int code) {
        if (code == '\n' || (code >= ' ' && code <= '~')) {
            return true;
        }
        // The layout runs from left to right only, and would silently spell Hebrew or Arabic backwards.
        byte direction = Character.getDirectionality(code);
        return direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT
                && direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC
                && glyphs.stream().allMatch(face -> face.getGlyphId(code) != 0);
    }

    private PDFont load(PDDocument document, String file) throws IOException {
        TrueTypeFont font = parse(file);
        // Ligatures would cost time, and make "fl" hard to search for.
        font.setEnableGsub(false);
        glyphs.add(font.getUnicodeCmapLookup());
        document.registerTrueTypeFontForClosing(font);
        return PDType0Font.load(document, font, true);
    }

    private static TrueTypeFont parse(String file) {
        try (InputStream in = Resources.open("net/sf/jasperreports/fonts/dejavu/" + file)) {
            return new TTFParser().parse(new RandomAccessReadBuffer(in.readAllBytes()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
