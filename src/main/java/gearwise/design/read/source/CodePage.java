package gearwise.design.read.source;

import gearwise.text.Message;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.List;

/** How well a code page suits bytes that are not Unicode. Each byte is some character in each of them. */
final class CodePage {
    static final Charset WINDOWS = Charset.forName("windows-1252");

    /** What Excel writes as "CSV (Macintosh)" and as "CSV (MS-DOS)". */
    private static final List<String> OTHERS = List.of("x-MacRoman", "IBM850");

    private static final String GERMAN = "äöüÄÖÜß°";
    private static final String USUAL = GERMAN + "µ²³éèêàâçñíóúØø·×§€–—„“”‘’«»\u00A0";
    private static final String WITHIN_WORDS = "’‘´–—·•×…°²³µ®™±\u00A0\u00AD";
    private static final String BEFORE_WORDS = WITHIN_WORDS + "„“”‚«»‹›¿¡§©€£¥¢¼½¾¹÷";
    private static final String VOWELS = "aeiouyáéíóúýAEIOUYÁÉÍÓÚÝ";

    /** No western word has more accented letters in a row, German's own aside. */
    private static final int LONGEST_RUN = 3;

    private int line = 1;
    private int foreignLine;
    private int odd;
    private int german;
    private boolean usual = true;
    private int run;
    private int pairs;
    private boolean oddStart;
    private char before = ' ';
    private char current = ' ';

    private CodePage() {}

    /**
     * Windows-1252, unless its letters make no words and those of another western code page do.
     *
     * @throws BadFile if the text is in none of them
     */
    static Charset of(String name, Content content) throws IOException {
        CodePage windows = tried(content, WINDOWS);
        Charset best = WINDOWS;
        int mostGerman = windows.german;
        for (String other : windows.odd > 0 || windows.foreignLine > 0 ? OTHERS : List.<String>of()) {
            CodePage page = Charset.isSupported(other) ? tried(content, Charset.forName(other)) : windows;
            if (page.odd == 0 && page.foreignLine == 0 && page.usual && page.german > mostGerman) {
                best = Charset.forName(other);
                mostGerman = page.german;
            }
        }
        if (best.equals(WINDOWS) && windows.foreignLine > 0) {
            throw BadFile.at(Place.line(name, windows.foreignLine), Message.of("read.file.encoding"));
        }
        return best;
    }

    private static CodePage tried(Content content, Charset charset) throws IOException {
        CodePage page = new CodePage();
        char[] block = new char[8192];
        try (Reader reader = new InputStreamReader(content.open(), charset)) {
            for (int read = reader.read(block); read >= 0; read = reader.read(block)) {
                for (int i = 0; i < read; i++) {
                    page.see(block[i]);
                }
            }
        }
        page.see(' ');
        return page;
    }

    private void see(char next) {
        if (current >= 0x80) {
            usual &= USUAL.indexOf(current) >= 0;
            german += GERMAN.indexOf(current) >= 0 ? 1 : 0;
            odd += isOdd(next) ? 1 : 0;
        }
        if (isForeign(next) && foreignLine == 0) {
            foreignLine = line;
        }
        line += next == '\n' ? 1 : 0;
        before = current;
        current = next;
    }

    /** Whether the current character is out of place, as in "Stš§e", "Anl„ufe", "FŠrber" or "¡C". */
    private boolean isOdd(char next) {
        boolean afterLetter = Character.isLetter(before);
        boolean degrees = !afterLetter && (next == 'C' || next == 'F');
        if (!Character.isLetter(current)) {
            return (degrees && current == '¡')
                    || (Character.isLetter(next) && (afterLetter ? WITHIN_WORDS : BEFORE_WORDS).indexOf(current) < 0);
        } else if ("šŠŸ".indexOf(current) >= 0 && VOWELS.indexOf(before) < 0 && VOWELS.indexOf(next) < 0) {
            return afterLetter || Character.isLowerCase(current);
        }
        return (degrees && current == 'ø')
                || (Character.isUpperCase(current) && current != 'Ø' && afterLetter && Character.isLowerCase(next));
    }

    /** Spots a run of accented letters, the pairs of UTF-8, and those of Shift-JIS, whose first bytes are signs here. */
    private boolean isForeign(char next) {
        boolean utf8 = (current == 'Ã' || current == 'Â') && next >= 0xA0 && next <= 0xBF;
        boolean accented = next > 0xA0 && next <= 0xFF && next != current && "äöüÄÖÜß".indexOf(next) < 0;
        run = next < 0x80 ? 0 : accented ? run + 1 : run;
        boolean second = pairs % 2 == 1;
        pairs = (second ? next >= '@' && next != '|' : next > 0xFF) ? pairs + 1 : 0;
        // A quoted letter is a pair too, but none that starts a Japanese word.
        oddStart = pairs == 2 ? next >= 0x80 || !Character.isLetter(next) : oddStart;
        boolean japanese = pairs >= 6 || (pairs >= 4 && (odd > 0 || oddStart));
        return next == 0 || next == '\uFFFD' || utf8 || run > LONGEST_RUN || japanese;
    }
}
