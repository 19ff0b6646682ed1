package gearwise.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TerminalTest {

    @Test
    void showsCodesThatWouldSteerATerminalAsReplacementCharacters() {
        assertThat(Terminal.clean("a\u001B[2Jb\u009B1mc\u202Ed\u2066e\u0007f\uD800"))
                .isEqualTo("a�[2Jb�1mc�d�e�f�");
    }

    @Test
    void putsTextOnOneLineUnlessItsLinesAreWanted() {
        assertThat(Terminal.clean("a\r\nb\tc\u2028d\re")).isEqualTo("a b c d e");
        assertThat(Terminal.cleanLines("a\r\nb\rc\n")).isEqualTo("a\nb c\n");
    }

    @Test
    void keepsEveryScriptAndEmoji() {
        assertThat(Terminal.clean("Förderband η → 歯車 ترس 🙂")).isEqualTo("Förderband η → 歯車 ترس 🙂");
    }

    @Test
    void neverPartsANumberFromItsUnit() {
        assertThat(Terminal.wrap("x".repeat(96) + " 80 °C", "", "  ")).containsExactly("x".repeat(96), "  80 °C");
    }

    @Test
    void countsAnIdeographAsTwoColumnsAndAnAccentAsNone() {
        assertThat(Terminal.width("歯車e\u0301")).isEqualTo(5);
    }

    @Property(tries = 200, seed = "7")
    void wrapsAnyTextWithinTheWidthAndLosesNothing(@ForAll String text) {
        List<String> lines = Terminal.wrap(text, "- ", "  ");

        assertThat(lines).allSatisfy(line -> assertThat(Terminal.width(line)).isLessThanOrEqualTo(Terminal.WIDTH));
        assertThat(String.join("", lines).replace(" ", ""))
                .isEqualTo("-" + Terminal.clean(text).strip().replace(" ", ""));
    }

    @Test
    void alignsATableAndLeavesOutAnEmptyColumn() {
        List<String> lines = new TextTable()
                .right(2)
                .head("Part", "Note", "Nm")
                .row("A40U35", "", "5")
                .row("F050", "", "120")
                .lines();

        assertThat(lines).containsExactly("Part     Nm", "A40U35    5", "F050    120");
    }
}
