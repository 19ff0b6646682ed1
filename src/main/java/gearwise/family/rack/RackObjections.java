package gearwise.family.rack;

import gearwise.design.Key;
import gearwise.design.Objection;
import gearwise.design.Purpose;
import gearwise.design.Settings;
import gearwise.design.Stage;
import gearwise.family.atlanta.PairKeys;
import gearwise.family.atlanta.Pinion;
import gearwise.family.atlanta.PinionKind;
import gearwise.formulas.SpurGears;
import gearwise.text.Message;
import gearwise.text.Spelling;
import gearwise.units.Quantity;
import java.util.ArrayList;
import java.util.List;

/** What keeps a rack stage from being calculated, or from being selected for. */
final class RackObjections {
    private final int number;
    private final Stage stage;
    private final Settings settings;
    private final RackTables tables;
    private final List<Objection> found = new ArrayList<>();

    private RackObjections(int number, Stage stage, RackTables tables) {
        this.number = number;
        this.stage = stage;
        this.settings = stage.settings();
        this.tables = tables;
    }

    static List<Objection> of(int number, Stage stage, Purpose purpose, RackTables tables) {
        RackObjections objections = new RackObjections(number, stage, tables);
        RackPair pair = RackPair.of(stage, tables);
        objections.found.addAll(PairKeys.twoPitches(number, stage.settings()));
        objections.checkCodes(pair);
        objections.checkAgreement(pair);
        if (objections.found.isEmpty()) {
            objections.checkComplete(pair, purpose);
        }
        return objections.found;
    }

    private void checkCodes(RackPair pair) {
        String part = stage.part();
        if (part != null && pair.rack() == null) {
            object("part", "rack.objection.notRack", "part", part);
        }
        String pinion = settings.find(RackKeys.PINION_PART);
        if (pinion != null && tables.pinions().named(pinion) == null) {
            List<String> codes =
                    tables.pinions().all().stream().map(Pinion::code).toList();
            unknown(RackKeys.PINION_PART, pinion, codes);
        }
        String disc = settings.find(RackKeys.SHRINK_DISC);
        if (disc != null && tables.shrinkDisc(disc) == null) {
            List<String> codes =
                    tables.shrinkDiscs().values().stream().map(ShrinkDisc::code).toList();
            unknown(RackKeys.SHRINK_DISC, disc, codes);
        } else if (disc != null && settings.find(RackKeys.JOINT) == Joint.KEY) {
            object(RackKeys.JOINT.name(), "rack.objection.twoJoints");
        }
    }

    /** A size that is stated beside an order code must be that part's. */
    private void checkAgreement(RackPair pair) {
        Rack rack = pair.rack();
        Pinion ordered = RackPair.orderedPinion(stage, tables);
        if (rack != null) {
            agreeOnModule(rack.code(), rack.module());
        }
        if (ordered == null) {
            return;
        }
        Pinion beside = tables.pinions().named(settings.find(RackKeys.PINION_PART));
        if (beside != null && !beside.equals(ordered)) {
            contradiction(RackKeys.PINION_PART, ordered.code(), ordered.code());
        }
        if (rack == null) {
            agreeOnModule(ordered.code(), ordered.module());
        } else if (rack.module() != ordered.module()) {
            object(
                    RackKeys.PINION_PART.name(),
                    "rack.objection.otherModule",
                    "pinion",
                    ordered.code(),
                    "rack",
                    rack.code());
        }
        agree(RackKeys.PITCH_DIAMETER, ordered.code(), ordered.pitchDiameter());
        Integer teeth = settings.find(RackKeys.PINION_TEETH);
        if (teeth != null && teeth != ordered.teeth()) {
            contradiction(RackKeys.PINION_TEETH, ordered.code(), ordered.teeth());
        }
        PinionKind kind = settings.find(RackKeys.PINION);
        if (kind != null && kind != ordered.kind()) {
            contradiction(RackKeys.PINION, ordered.code(), Spelling.of(ordered.kind()));
        }
    }

    private void checkComplete(RackPair pair, Purpose purpose) {
        if (pair.pitchDiameter() != null) {
            return;
        }
        if (purpose == Purpose.REVIEW && pair.rack() == null) {
            object("part", "rack.objection.noPart");
        } else if (purpose == Purpose.REVIEW) {
            object(RackKeys.PINION_TEETH.name(), "rack.objection.noPinion");
        } else if (settings.has(RackKeys.TABLE_TORQUE)) {
            object(RackKeys.TABLE_TORQUE.name(), "rack.objection.ratingForAny");
        }
    }

    private void agreeOnModule(String code, double module) {
        agree(RackKeys.MODULE, code, module);
        // Each of the two is an inch divided by the other.
        agree(PairKeys.DIAMETRAL_PITCH, code, SpurGears.module(module));
    }

    private void agree(Key<Double> key, String code, double listed) {
        Double stated = settings.find(key);
        if (stated != null && !RackPair.same(stated, listed)) {
            contradiction(key, code, new Quantity(listed, key.unit()));
        }
    }

    private void contradiction(Key<?> key, String code, Object listed) {
        object(key.name(), "atlanta.objection.contradiction", "key", key.name(), "part", code, "listed", listed);
    }

    private void unknown(Key<?> key, String typed, List<String> codes) {
        String nearest = Spelling.nearest(typed, codes).orElseThrow();
        object(key.name(), "rack.objection.unknownCode", "key", key.name(), "typed", typed, "nearest", nearest);
    }

    private void object(String key, String message, Object... terms) {
        found.add(new Objection(number, key, Message.of(message, terms)));
    }
}
