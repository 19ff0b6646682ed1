package gearwise.report;

import gearwise.family.Figure;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Which of a calculation's figures a short report shows, and how it words them. */
final class Figures {
    private Figures() {}

    /** One figure for each name: the first, which is the one that the advisor reads. */
    static List<Figure> distinct(List<Figure> figures) {
        Set<String> seen = new HashSet<>();
        return figures.stream().filter(figure -> seen.add(figure.name())).toList();
    }
}
