package gearwise.family.rack;

import gearwise.catalog.Catalog;
import gearwise.catalog.Row;
import gearwise.catalog.Table;
import gearwise.family.atlanta.Atlanta;
import gearwise.text.Message;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The stock racks, by order code and by profile. A profile is one series and module, in all its lengths. */
final class Racks {
    /** Every profile comes in about this length, in mm. */
    private static final double USUAL_LENGTH = 1000;

    private record Profile(String series, double module) {
        static Profile of(Rack rack) {
            return new Profile(rack.series().id(), rack.module());
        }
    }

    private final Map<String, Rack> byCode;
    private final Map<Profile, List<Rack>> shortestFirst = new LinkedHashMap<>();

    Racks(Catalog catalog) {
        Table seriesTable = catalog.table(Atlanta.MAKER, "rack-series");
        Map<String, Rack.Series> series = new LinkedHashMap<>();
        seriesTable.by("series").forEach((id, row) -> series.put(id, Rack.Series.of(row)));
        byCode = Atlanta.byCode(catalog.table(Atlanta.MAKER, "racks"), row -> file(Rack.of(row, series), row));
        shortestFirst.values().forEach(lengths -> lengths.sort(Comparator.comparingDouble(Rack::length)));
    }

    Collection<Rack> all() {
        return byCode.values();
    }

    @Nullable
    Rack named(@Nullable String code) {
        return code == null ? null : byCode.get(Atlanta.fold(code));
    }

    /** One rack of each profile, in its usual length. */
    List<Rack> profiles() {
        return shortestFirst.values().stream().map(Racks::usual).toList();
    }

    /** The shortest rack of the same profile that covers the travel, else the longest. */
    Rack fitting(Rack rack, double travel) {
        List<Rack> lengths = Objects.requireNonNull(shortestFirst.get(Profile.of(rack)));
        double needed = Rack.lengthFor(travel, rack.module());
        for (Rack candidate : lengths) {
            if (candidate.length() >= needed) {
                return candidate;
            }
        }
        return lengths.get(lengths.size() - 1);
    }

    /** The first steel rack of a module, in its usual length; null where there is none. */
    @Nullable
    Rack steel(double module) {
        for (List<Rack> lengths : shortestFirst.values()) {
            Rack first = lengths.get(0);
            if (first.module() == module && first.series().kind() != RackKind.PLASTIC) {
                return usual(lengths);
            }
        }
        return null;
    }

    /** The load tables go by series and module, so an added rack of another section would get a rating it lacks. */
    private Rack file(Rack rack, Row row) {
        for (List<Rack> lengths : shortestFirst.values()) {
            Rack first = lengths.get(0);
            boolean otherShape = first.round() != rack.round();
            boolean otherWidth = first.module() == rack.module() && first.faceWidth() != rack.faceWidth();
            if (first.series().equals(rack.series()) && (otherShape || otherWidth)) {
                throw row.refuse(
                        otherShape ? "diameter" : "faceWidth",
                        Message.of("rack.catalog.otherSection", "part", first.code()));
            }
        }
        shortestFirst
                .computeIfAbsent(Profile.of(rack), profile -> new ArrayList<>())
                .add(rack);
        return rack;
    }

    private static Rack usual(List<Rack> lengths) {
        return Collections.min(lengths, Comparator.comparingDouble(rack -> Math.abs(rack.length() - USUAL_LENGTH)));
    }
}
