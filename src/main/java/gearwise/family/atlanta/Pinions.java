package gearwise.family.atlanta;

import gearwise.catalog.Catalog;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The stock gears, by order code and by size. */
public final class Pinions {
    private record Size(PinionKind kind, double module, int teeth) {}

    private final Map<String, Pinion> byCode;
    private final Map<Size, Pinion> bySize = new HashMap<>();

    public Pinions(Catalog catalog) {
        byCode = Atlanta.byCode(catalog.table(Atlanta.MAKER, "pinions"), Pinion::of);
        all().forEach(pinion -> bySize.putIfAbsent(new Size(pinion.kind(), pinion.module(), pinion.teeth()), pinion));
    }

    public Collection<Pinion> all() {
        return byCode.values();
    }

    public @Nullable Pinion named(@Nullable String code) {
        return code == null ? null : byCode.get(Atlanta.fold(code));
    }

    /** The first stock gear of this size; null where there is none. */
    public @Nullable Pinion sized(PinionKind kind, double module, int teeth) {
        return bySize.get(new Size(kind, module, teeth));
    }
}
