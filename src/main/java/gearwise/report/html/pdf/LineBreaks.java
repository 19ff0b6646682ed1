package gearwise.report.html.pdf;

import com.openhtmltopdf.extend.FSTextBreaker;
import gearwise.units.Unit;
import gearwise.units.UnitSystem;
import java.text.BreakIterator;
import java.util.Arrays;
import java.util.stream.Stream;

/** Where a line may end. The layout's own choice splits "80 °C" and "m/s". */
final class LineBreaks implements FSTextBreaker {
    private String text = "";
    private int position;

    @Override
    public void setText(String newText) {
        text = newText;
        position = 0;
    }

    @Override
    public int next() {
        while (++position < text.length()) {
            if (breaksBefore(position)) {
                return position;
            }
        }
        return position == text.length() ? position : BreakIterator.DONE;
    }

    private boolean breaksBefore(int index) {
        char before = text.charAt(index - 1);
        char earlier = index < 2 ? ' ' : text.charAt(index - 2);
        if (before == '-') {
            return Character.isLetter(earlier) && Character.isLetter(text.charAt(index));
        }
        return before == ' ' && !(Character.isDigit(earlier) && startsUnit(index));
    }

    private boolean startsUnit(int index) {
        return Arrays.stream(Unit.values())
                .flatMap(unit -> Stream.of(unit.symbol(), unit.symbol(UnitSystem.IMPERIAL)))
                .anyMatch(symbol -> {
                    int end = index + symbol.length();
                    return !symbol.isEmpty()
                            && text.startsWith(symbol, index)
                            && (end == text.length() || !Character.isLetter(text.charAt(end)));
                });
    }
}
