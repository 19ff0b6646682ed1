package gearwise.report.html.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.BreakIterator;
import java.util.StringJoiner;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LineBreaksTest {

    @ParameterizedTest
    @ValueSource(strings = {"over |80 °C, |at |1.5 m/s", "5 |months", "back-|drivable |NMS40-20", "25 lbf·in"})
    void aLineEndsBetweenWordsButNotBeforeAUnit(String marked) {
        String text = marked.replace("|", "");
        LineBreaks breaks = new LineBreaks();
        breaks.setText(text);

        StringJoiner pieces = new StringJoiner("|");
        int from = 0;
        for (int to = breaks.next(); to != BreakIterator.DONE; to = breaks.next()) {
            pieces.add(text.substring(from, to));
            from = to;
        }

        assertThat(pieces).hasToString(marked);
    }
}
