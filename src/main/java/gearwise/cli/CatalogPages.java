package gearwise.cli;

import gearwise.CatalogAudit;
import gearwise.catalog.Breach;
import gearwise.catalog.Correction;
import gearwise.family.Family;
import gearwise.family.Part;
import gearwise.text.Texts;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The catalogue as text: a family's parts, one part, and the audit. */
record CatalogPages(Texts texts) {
    String list(List<Family> families) {
        return families.stream().map(this::list).collect(Collectors.joining("\n"));
    }

    String show(Part part, List<Correction> corrections) {
        Map<String, String> figures = new LinkedHashMap<>();
        for (Part.Property property : part.properties()) {
            figures.merge(
                    property.label(part.family(), texts), property.show(texts), (one, other) -> one + "; " + other);
        }
        return Columns.paragraph("", part.name() + " · " + name(part.family())) + "\n" + Columns.labelled(figures)
                + corrections(texts.of("cli.catalog.corrections"), corrections);
    }

    String audit(CatalogAudit audit) {
        List<List<String>> rows = new ArrayList<>();
        List<String> heads = Stream.of("family", "checks", "excused", "breaches")
                .map(head -> texts.of("cli.audit." + head))
                .toList();
        StringBuilder breaches = new StringBuilder();
        for (CatalogAudit.Section section : audit.families()) {
            rows.add(List.of(
                    section.family(),
                    String.valueOf(section.checks()),
                    String.valueOf(section.excused().size()),
                    String.valueOf(section.breaches().size())));
            for (Breach breach : section.breaches()) {
                breaches.append(Columns.paragraph("  - ", texts.of(CatalogAudit.describe(breach))));
            }
        }
        StringBuilder page = new StringBuilder(texts.of(audit.sound() ? "cli.audit.sound" : "cli.audit.unsound"));
        page.append('\n').append(breaches).append('\n').append(Columns.table(List.of(heads), rows));
        audit.corrections().stream()
                .collect(Collectors.groupingBy(Correction::maker, LinkedHashMap::new, Collectors.toList()))
                .forEach((maker, own) -> page.append(
                        corrections(texts.of("cli.catalog.corrections") + ": " + texts.of("maker." + maker), own)));
        if (!audit.tableRemarks().isEmpty()) {
            page.append('\n').append(texts.of("table.remarks")).append('\n');
            audit.tableRemarks().forEach(remark -> page.append(Columns.paragraph("  - ", texts.of(remark))));
        }
        return page.toString();
    }

    private String list(Family family) {
        List<Part> parts = family.parts();
        if (parts.isEmpty()) {
            return Columns.paragraph(
                    "", texts.of("cli.catalog.noParts", "name", name(family.id()), "family", family.id()));
        }
        return texts.of("cli.catalog.parts", "name", name(family.id()), "count", parts.size()) + "\n\n" + table(parts);
    }

    /** Some parts of one family. */
    String table(List<Part> parts) {
        Map<String, Part.Property> columns = new LinkedHashMap<>();
        parts.stream()
                .flatMap(part -> part.properties().stream())
                .filter(Part.Property::listed)
                .forEach(property -> columns.putIfAbsent(property.name(), property));
        List<List<String>> rows = new ArrayList<>();
        for (Part part : parts) {
            List<String> cells = new ArrayList<>(List.of(part.name()));
            columns.keySet().forEach(column -> cells.add(cell(part, column)));
            rows.add(cells);
        }
        return Columns.table(heads(parts.get(0).family(), columns.values()), rows);
    }

    /** Two rows of labels and one of units. */
    private List<List<String>> heads(String family, Collection<Part.Property> columns) {
        List<String> upper = new ArrayList<>(List.of(""));
        List<String> lower = new ArrayList<>(List.of(texts.of("key.part")));
        List<String> units = new ArrayList<>(List.of(""));
        for (Part.Property column : columns) {
            List<String> label = Columns.onTwoLines(column.label(family, texts));
            upper.add(label.get(0));
            lower.add(label.get(1));
            units.add(texts.symbol(column.unit()));
        }
        return List.of(upper, lower, units);
    }

    private String cell(Part part, String column) {
        for (Part.Property property : part.properties()) {
            if (property.name().equals(column)) {
                return property.value() instanceof Double number
                        ? texts.number(property.unit().in(texts.units(), number))
                        : property.show(texts);
            }
        }
        return "-";
    }

    private String corrections(String heading, List<Correction> corrections) {
        return corrections.isEmpty()
                ? ""
                : corrections.stream()
                        .map(correction -> Columns.paragraph("  - ", correction.describe(texts)))
                        .collect(Collectors.joining("", "\n" + heading + "\n", ""));
    }

    private String name(String family) {
        return texts.of(family + ".name") + " (" + family + ")";
    }
}
