package gearwise.catalog.makers;

import gearwise.catalog.makers.TableHeads.Head;
import gearwise.design.read.UserTree;
import gearwise.text.Message;
import gearwise.text.Refusal;
import gearwise.units.Unit;
import gearwise.units.UnitSpellings;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** One reading of a mapping, held against the heads of one sheet. */
final class MappedColumns {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}]*+)}");
    private static final Pattern SQUARE_BRACKETS = Pattern.compile(".*\\[[^]]*[\\p{L}][^]]*].*");

    final TableHeads heads;
    final Map<Field, Column> columns = new EnumMap<>(Field.class);
    final Map<Field, Double> values = new EnumMap<>(Field.class);

    /** The part's name: each text is followed by its column's cell, and the last by none. */
    final List<String> nameTexts = new ArrayList<>();

    final List<Column> nameColumns = new ArrayList<>();
    final Map<Column, Set<String>> where = new LinkedHashMap<>();
    private final List<Message> faults = new ArrayList<>();

    /** @param unit that of its bare numbers; empty for the field's own */
    record Column(Head head, String unit, boolean fillDown) {}

    /** @throws Refusal naming each field that does not fit, and the heads that there are */
    MappedColumns(TableHeads heads, Map<Field, Mapping.Source> reading, Map<String, UserTree> conditions) {
        this.heads = heads;
        reading.forEach((field, source) -> collecting(() -> add(field, source)));
        conditions.forEach((name, wanted) -> collecting(() -> where.put(
                new Column(head("where", name, wanted), "", isFilledDown(name)),
                wanted.items().stream().map(item -> plain(item.text())).collect(Collectors.toSet()))));
        if (!faults.isEmpty()) {
            throw new Refusal(faults);
        }
    }

    /** A cell as {@code where} compares it. */
    static String plain(String text) {
        return RowFigures.oneLine(text).replace(',', '.').toLowerCase(Locale.ROOT);
    }

    /** Every column that the reading takes. */
    List<Column> used() {
        List<Column> used = new ArrayList<>(nameColumns);
        used.addAll(columns.values());
        used.addAll(where.keySet());
        return used;
    }

    private boolean isFilledDown(String name) {
        Head head = heads.named(name);
        return used().stream().anyMatch(column -> column.head().equals(head) && column.fillDown());
    }

    private void add(Field field, Mapping.Source source) {
        UserTree text = source.text();
        if (source.kind().equals("value")) {
            if (text.text().equals(Mapping.OPEN)) {
                throw text.refuse(Message.of("mapping.value.open", "field", field.id()));
            }
            values.put(field, text.figure(field.key(), source.unit()));
        } else if (source.kind().equals("pattern")) {
            addPattern(source);
        } else if (field == Field.PART) {
            nameColumns.add(new Column(head(field.id(), text.text(), text), "", source.fillDown()));
            nameTexts.addAll(List.of("", ""));
        } else {
            Head head = head(field.id(), text.text(), text);
            columns.put(field, new Column(head, unit(field, head, source), source.fillDown()));
        }
    }

    private void addPattern(Mapping.Source source) {
        String pattern = source.text().text();
        Matcher placeholder = PLACEHOLDER.matcher(pattern);
        int from = 0;
        while (placeholder.find()) {
            nameTexts.add(pattern.substring(from, placeholder.start()));
            Head head = head(Field.PART.id(), placeholder.group(1), source.text());
            nameColumns.add(new Column(head, "", source.fillDown()));
            from = placeholder.end();
        }
        nameTexts.add(pattern.substring(from));
        if (nameColumns.isEmpty()) {
            throw source.text().refuse(Message.of("mapping.pattern", "heads", quotedHeads()));
        }
    }

    private Head head(String field, String name, UserTree at) {
        Head head = heads.named(name);
        if (head == null) {
            throw at.refuse(Message.of(
                    name.equals(Mapping.OPEN) ? "mapping.column.open" : "mapping.column",
                    "field",
                    field,
                    "text",
                    name,
                    "table",
                    heads.sheet().place(),
                    "heads",
                    quotedHeads()));
        }
        return head;
    }

    private List<Message> quotedHeads() {
        return heads.names().stream()
                .map(name -> Message.of("mapping.quoted", "text", name))
                .toList();
    }

    /** A unit that the table shows is never overruled, nor passed over, in silence. */
    private String unit(Field field, Head head, Mapping.Source source) {
        Unit kind = field.unit();
        List<String> shown = head.units(kind);
        String stated = source.unit();
        if (!stated.isEmpty()) {
            if (!shown.isEmpty()
                    && shown.stream()
                            .allMatch(unit ->
                                    UnitSpellings.fits(unit, kind) && !UnitSpellings.sameSize(unit, stated, kind))) {
                throw unitFault("mapping.unit.other", field, head, source, shown);
            }
            return stated;
        }
        boolean unknown = shown.isEmpty() && showsAnotherUnit(head, kind);
        if (shown.isEmpty() && !unknown) {
            shown = titleUnits(heads, kind);
        }
        if (unknown || UnitWords.areUnclear(shown, kind)) {
            throw unitFault("mapping.unit.unclear", field, head, source, shown);
        }
        return shown.isEmpty() ? "" : shown.get(0);
    }

    /** For a head that names no unit of this kind: whether it seems to name one all the same. */
    static boolean showsAnotherUnit(Head head, Unit kind) {
        return kind != Unit.NONE
                && head.texts().stream()
                        .anyMatch(text -> SQUARE_BRACKETS.matcher(text).matches()
                                || (text.length() > 1 && UnitWords.isUnit(text)));
    }

    /** The units that a title gives for all torques, powers or forces. Those of other kinds are too much like words. */
    static List<String> titleUnits(TableHeads heads, Unit kind) {
        return kind == Unit.NM || kind == Unit.KW || kind == Unit.NEWTON
                ? UnitWords.in(heads.titles(), kind).stream()
                        .filter(symbol -> symbol.length() > 1)
                        .toList()
                : List.of();
    }

    private static Refusal unitFault(
            String wording, Field field, Head head, Mapping.Source source, List<String> shown) {
        return source.text()
                .refuse(Message.of(
                        wording,
                        "field",
                        field.id(),
                        "head",
                        String.join(" ", head.texts()),
                        "unit",
                        source.unit(),
                        "shown",
                        shown));
    }

    private void collecting(Runnable step) {
        try {
            step.run();
        } catch (Refusal refusal) {
            faults.addAll(refusal.reasons());
        }
    }
}
