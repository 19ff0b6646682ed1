package gearwise.family.wormset;

import gearwise.design.Key;
import gearwise.design.Objection;
import gearwise.design.Settings;
import gearwise.family.common.ShaftBearings;
import gearwise.text.Message;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What keeps a worm stage from being calculated, or from being selected for. */
final class WormObjections {
    private final int number;
    private final Settings settings;
    private final List<Objection> found = new ArrayList<>();

    private WormObjections(int number, Settings settings) {
        this.number = number;
        this.settings = settings;
    }

    /** A stage that names no stock set must describe one where it is {@code complete}; else it only narrows a search. */
    static List<Objection> of(int number, Settings settings, @Nullable StockSet set, boolean complete) {
        WormObjections objections = new WormObjections(number, settings);
        if (settings.has(WormKeys.MODULE) && settings.has(WormKeys.AXIAL_MODULE)) {
            objections.object(
                    WormKeys.AXIAL_MODULE,
                    "strength.objection.either",
                    "one",
                    WormKeys.MODULE,
                    "other",
                    WormKeys.AXIAL_MODULE);
        } else if (set != null) {
            objections.checkStock(set);
        } else if (complete || Geometry.missing(settings).isEmpty()) {
            objections.checkOwn();
        } else if (!WormKeys.madeToOrder(settings)) {
            objections.checkWidth();
        }
        if (!WormKeys.lubricant(settings).madeOf(settings.find(WormKeys.BASE_OIL))) {
            objections.object(WormKeys.BASE_OIL, "worm-set.otherOil");
        }
        objections.checkShaft(ShaftBearings.INPUT_RATING, WormKeys.WORM_SPAN, WormKeys.WORM_OFFSET);
        objections.checkShaft(ShaftBearings.OUTPUT_RATING, WormKeys.WHEEL_SPAN, WormKeys.WHEEL_OFFSET);
        return objections.found;
    }

    private void checkStock(StockSet set) {
        for (Key<?> key : WormKeys.OWN_SET) {
            if (settings.has(key) && !Boolean.FALSE.equals(settings.stored(key))) {
                object(key, "worm-set.fixedByPart", "key", key, "part", set.name());
            }
        }
        if (!set.offers(settings.get(WormKeys.WHEEL))) {
            object(WormKeys.WHEEL, "worm-set.noPhenolic", "part", set.name());
        }
        checkRatio(set.geometry());
        checkWidth();
    }

    private void checkOwn() {
        List<Key<?>> missing = Geometry.missing(settings);
        List<String> blamed = missing.size() == WormKeys.DIMENSIONS.size()
                ? List.of("part")
                : missing.stream().map(Key::name).toList();
        blamed.forEach(key -> found.add(
                new Objection(number, key, Message.of("worm-set.needs", "key", key, "keys", WormKeys.DIMENSIONS))));
        if (!missing.isEmpty()) {
            return;
        }
        Geometry geometry = Geometry.stated(settings);
        if (!geometry.possible()) {
            object(WormKeys.WORM_DIAMETER, "worm-set.impossible");
        }
        checkRatio(geometry);
    }

    private void checkRatio(Geometry geometry) {
        if (!geometry.hasRatio(settings)) {
            object(WormKeys.RATIO, "worm-set.otherRatio", "ratio", geometry.ratio());
        }
    }

    /** The catalogue's rating would ignore a narrower wheel. */
    private void checkWidth() {
        if (settings.has(WormKeys.FACE_WIDTH) && settings.get(WormKeys.WHEEL).stock()) {
            object(WormKeys.FACE_WIDTH, "worm-set.stockWidth");
        }
    }

    private void checkShaft(Key<Double> rating, Key<Double> span, Key<Double> offset) {
        found.addAll(ShaftBearings.objections(number, settings, rating, span));
        if (settings.has(offset) && (!settings.has(span) || settings.get(offset) >= settings.get(span))) {
            object(offset, "worm-set.betweenBearings", "offset", offset, "span", span);
        }
    }

    private void object(Key<?> key, String message, Object... terms) {
        found.add(new Objection(number, key.name(), Message.of(message, terms)));
    }
}
