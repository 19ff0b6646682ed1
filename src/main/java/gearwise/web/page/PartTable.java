package gearwise.web.page;

import gearwise.family.Family;
import gearwise.family.Part;
import gearwise.family.PartNames;
import gearwise.text.Texts;
import gearwise.units.Unit;
import gearwise.web.form.Figures;
import gearwise.web.http.Query;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One family's parts, filtered and sorted as the address says. */
public final class PartTable {
    public static final String SEARCH = "q";
    public static final String SORT = "sort";

    private static final String DESCENDING = "-";

    private final List<Family> families;
    private final Family family;
    private final Query query;
    private final Texts texts;
    private final List<Column> columns;
    private final List<Part> all;

    /**
     * A column with its filter: bounds for figures, and a choice for words.
     *
     * @param words the choices; empty for a column of figures
     */
    public record Column(String name, String label, Unit unit, List<String> words) {
        public boolean isNumeric() {
            return words.isEmpty();
        }
    }

    PartTable(List<Family> families, Family family, Query query, Texts texts) {
        this.families = families;
        this.family = family;
        this.query = query;
        this.texts = texts;
        this.all = family.parts();
        this.columns = all.stream()
                .flatMap(part -> part.properties().stream())
                .filter(Part.Property::listed)
                .collect(Collectors.groupingBy(Part.Property::name, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(this::column)
                .toList();
    }

    public static String address(Part part, Texts texts) {
        return Site.link("/part?name=" + Query.encode(part.name()), texts);
    }

    public List<Family> families() {
        return families;
    }

    public Family family() {
        return family;
    }

    public List<Column> columns() {
        return columns;
    }

    public int total() {
        return all.size();
    }

    public String filter(String name) {
        return query.text(name, "");
    }

    /** Whether a bound is typed that is no figure, and so filters nothing. */
    public boolean isUnusable(String bound, Column column) {
        String text = filter(bound + column.name());
        return !text.isEmpty() && Figures.read(text, column.unit(), texts).isEmpty();
    }

    public List<Part> parts() {
        String sought = PartNames.fold(filter(SEARCH));
        Stream<Part> kept = all.stream()
                .filter(part -> PartNames.fold(part.name()).contains(sought))
                .filter(part -> columns.stream().allMatch(column -> passes(part, column)));
        return columns.stream()
                .filter(column -> !order(column).equals("none"))
                .findFirst()
                .map(column -> kept.sorted(comparator(column)))
                .orElse(kept)
                .toList();
    }

    public String cell(Part part, Column column) {
        return property(part, column)
                .map(property -> property.value() instanceof Double number && column.isNumeric()
                        ? texts.number(property.unit().in(texts.units(), number))
                        : property.show(texts))
                .orElse(gearwise.report.Figures.UNKNOWN);
    }

    /** How the table is sorted by a column, in the words of {@code aria-sort}. */
    public String order(Column column) {
        String sort = filter(SORT);
        return sort.equals(column.name())
                ? "ascending"
                : sort.equals(DESCENDING + column.name()) ? "descending" : "none";
    }

    public String addressSortedBy(Column column) {
        return address(filter(SORT).equals(column.name()) ? DESCENDING + column.name() : column.name());
    }

    public String address() {
        return address(filter(SORT));
    }

    private String address(String sort) {
        Map<String, String> parameters = new LinkedHashMap<>(Query.parameters(texts));
        query.parameters().forEach(parameter -> parameters.putIfAbsent(parameter.getKey(), parameter.getValue()));
        parameters.put(SORT, sort);
        parameters.values().removeIf(String::isBlank);
        return "/catalog/" + family.id() + "?" + Query.encode(parameters);
    }

    private boolean passes(Part part, Column column) {
        if (!column.isNumeric()) {
            String word = filter("is." + column.name());
            return word.isEmpty() || word.equals(cell(part, column));
        }
        OptionalDouble least = Figures.read(filter("from." + column.name()), column.unit(), texts);
        OptionalDouble most = Figures.read(filter("to." + column.name()), column.unit(), texts);
        Double value = figure(part, column);
        if (value == null) {
            return least.isEmpty() && most.isEmpty();
        }
        // A bound that is copied from a cell must keep that row, however the cell was rounded.
        double shown = Figures.read(cell(part, column), column.unit(), texts).orElse(value);
        return shown >= least.orElse(shown) && shown <= most.orElse(shown);
    }

    private Comparator<Part> comparator(Column column) {
        boolean descending = order(column).equals("descending");
        if (column.isNumeric()) {
            Comparator<Double> figures = descending ? Comparator.reverseOrder() : Comparator.naturalOrder();
            return Comparator.comparing(part -> figure(part, column), Comparator.nullsLast(figures));
        }
        Comparator<Part> words = Comparator.comparing(part -> cell(part, column));
        return descending ? words.reversed() : words;
    }

    private Column column(List<Part.Property> cells) {
        Part.Property first = cells.get(0);
        boolean numeric = cells.stream().allMatch(cell -> cell.value() instanceof Double);
        List<String> words = numeric
                ? List.of()
                : cells.stream().map(cell -> cell.show(texts)).distinct().toList();
        return new Column(first.name(), first.label(family.id(), texts), first.unit(), words);
    }

    private static @Nullable Double figure(Part part, Column column) {
        return property(part, column).map(property -> (Double) property.value()).orElse(null);
    }

    private static Optional<Part.Property> property(Part part, Column column) {
        return part.properties().stream()
                .filter(property -> property.name().equals(column.name()))
                .findFirst();
    }
}
