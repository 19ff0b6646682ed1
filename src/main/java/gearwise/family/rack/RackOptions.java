package gearwise.family.rack;

import gearwise.design.Settings;
import gearwise.design.Stage;
import gearwise.family.Option;
import gearwise.family.atlanta.PairKeys;
import gearwise.family.atlanta.Pinion;
import gearwise.family.atlanta.PinionKind;
import gearwise.formulas.SpurGears;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The racks and pinions that a selection tries: every pairing that the load tables list. A pairing with no table could
 * be offered for any load, so it is tried only where the design names its rack or its pinion.
 */
final class RackOptions {
    private record Pairing(Rack rack, PinionKind pinion, int teeth) {}

    private final RackTables tables;
    private final List<Pairing> listed;

    RackOptions(RackTables tables) {
        this.tables = tables;
        this.listed = tables.racks().profiles().stream()
                .flatMap(rack -> listedFor(rack).stream())
                .toList();
    }

    List<Option> of(Stage open) {
        RackPair stated = RackPair.of(open, tables);
        Settings settings = open.settings();
        Rack named = stated.rack();
        Pinion ordered = RackPair.orderedPinion(open, tables);
        boolean pinionFixed = ordered != null || (settings.has(RackKeys.PINION) && stated.pitchDiameter() != null);
        if (settings.has(RackKeys.TABLE_TORQUE) || (named != null && pinionFixed)) {
            return asStated(open, stated);
        }
        List<Option> options = new ArrayList<>();
        for (Pairing pairing : pairings(named, ordered)) {
            if (suits(pairing, settings, ordered)) {
                options.add(option(open, pairing));
            }
        }
        return options.isEmpty() && named != null ? asStated(open, stated) : options;
    }

    private List<Pairing> pairings(@Nullable Rack named, @Nullable Pinion ordered) {
        if (named != null) {
            List<Pairing> own = listedFor(named);
            return own.isEmpty() ? stockFor(named) : own;
        }
        if (ordered != null) {
            return tables.racks().profiles().stream()
                    .filter(rack -> LoadTable.Column.of(rack.series().kind(), ordered.kind()) != null)
                    .flatMap(rack -> stockFor(rack).stream())
                    .toList();
        }
        return listed;
    }

    private List<Pairing> listedFor(Rack rack) {
        List<Pairing> pairings = new ArrayList<>();
        for (LoadTable.Line line : tables.loads().lines(rack.module())) {
            for (PinionKind pinion : PinionKind.values()) {
                if (line.lists(LoadTable.Column.of(rack.series().kind(), pinion))) {
                    pairings.add(new Pairing(rack, pinion, line.teeth()));
                }
            }
        }
        return pairings;
    }

    private List<Pairing> stockFor(Rack rack) {
        return tables.pinions().all().stream()
                .filter(pinion -> pinion.module() == rack.module())
                .map(pinion -> new Pairing(rack, pinion.kind(), pinion.teeth()))
                .distinct()
                .toList();
    }

    private static boolean suits(Pairing pairing, Settings settings, @Nullable Pinion ordered) {
        double module = pairing.rack().module();
        if (ordered != null) {
            return ordered.module() == module
                    && ordered.kind() == pairing.pinion()
                    && ordered.teeth() == pairing.teeth();
        }
        PinionKind pinion = settings.find(RackKeys.PINION);
        Integer teeth = settings.find(RackKeys.PINION_TEETH);
        Double statedModule = PairKeys.module(settings);
        Double diameter = settings.find(RackKeys.PITCH_DIAMETER);
        return (pinion == null || pinion == pairing.pinion())
                && (teeth == null || teeth == pairing.teeth())
                && (statedModule == null || RackPair.same(statedModule, module))
                && (diameter == null || RackPair.same(diameter, module * pairing.teeth()));
    }

    private static Option option(Stage open, Pairing pairing) {
        Rack rack = pairing.rack();
        Map<String, Object> stated = new LinkedHashMap<>(open.settings().stated());
        stated.put(RackKeys.PINION_TEETH.name(), RackKeys.PINION_TEETH.encode(pairing.teeth()));
        stated.put(RackKeys.PINION.name(), RackKeys.PINION.encode(pairing.pinion()));
        Stage stage = new Stage(rack.code(), RackFamily.ONLY, new Settings(stated), open.factors());
        double size = SpurGears.pitchDiameter(rack.module(), pairing.teeth()) / 2 + rack.pitchHeight();
        return new Option(stage, rack.code() + " z" + pairing.teeth() + " " + pairing.pinion(), size, 1);
    }

    private static List<Option> asStated(Stage open, RackPair pair) {
        Stage stage = new Stage(open.part(), RackFamily.ONLY, open.settings(), open.factors());
        return pair.pitchDiameter() == null ? List.of() : List.of(new Option(stage, RackFamily.ID, pair.size(), 1));
    }
}
