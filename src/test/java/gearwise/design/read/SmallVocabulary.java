package gearwise.design.read;

import gearwise.design.Design;
import gearwise.design.Duty;
import gearwise.design.Key;
import gearwise.design.Objection;
import gearwise.design.Purpose;
import gearwise.design.Settings;
import gearwise.design.Stage;
import gearwise.design.Vocabulary;
import gearwise.family.PartNames;
import gearwise.text.Message;
import gearwise.units.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Two families with a few keys each, so that the readers are tested apart from any real family. */
final class SmallVocabulary implements Vocabulary {
    enum Oil {
        MINERAL_OIL,
        SYNTHETIC_OIL
    }

    enum Film {
        GREASE,
        DRY
    }

    static final Key<Oil> OIL = Key.choice("lubricant", Oil.class);
    static final Key<Film> FILM = Key.choice("lubricant", Film.class);
    static final Key<Boolean> FAN = Key.flag("fan");
    static final Key<Double> RATIO = Key.quantity("ratio", Unit.NONE);
    static final Key<Integer> TEETH = Key.count("pinionTeeth");
    static final Key<String> MOUNTING = Key.text("mounting");

    @Override
    public List<String> families() {
        return List.of("worm-set", "rack");
    }

    @Override
    public List<Key<?>> keys(String family) {
        return family.equals("rack") ? List.of(TEETH, FILM) : List.of(OIL, FAN, RATIO, MOUNTING);
    }

    @Override
    public List<String> factors(String family) {
        return family.equals("rack") ? List.of("KA") : List.of("f1", "fn");
    }

    @Override
    public Optional<Stage> part(String typed) {
        return switch (PartNames.fold(typed)) {
            case "A40U35" -> stage("A40U35", "worm-set", Settings.NONE);
            case "A40U35-HU" -> stage("A40U35", "worm-set", Settings.NONE.with(MOUNTING, "HU"));
            case "3521100" -> stage("35 21 100", "rack", Settings.NONE);
            default -> Optional.empty();
        };
    }

    @Override
    public List<String> partNames() {
        return List.of("A40U35", "35 21 100");
    }

    @Override
    public List<String> ruleIds() {
        return List.of("HOUSING-TEMPERATURE", "WORM-TORQUE", "BACKLASH");
    }

    @Override
    public List<Objection> objections(Design design, Purpose purpose) {
        List<Objection> objections = new ArrayList<>();
        if (!design.duty().settings().has(Duty.OUTPUT_TORQUE)
                && design.duty().cycle().isEmpty()) {
            objections.add(missing(Objection.DUTY, "outputTorque"));
        }
        for (int number = 1;
                purpose == Purpose.REVIEW
                        && number <= Math.max(1, design.drive().size());
                number++) {
            if (design.drive().isEmpty() || design.drive().get(number - 1).part() == null) {
                objections.add(missing(number, "part"));
            }
        }
        return objections;
    }

    private static Objection missing(int stage, String key) {
        return new Objection(stage, key, Message.of("read.problem", "where", key, "message", "missing"));
    }

    private static Optional<Stage> stage(String part, String family, Settings settings) {
        return Optional.of(new Stage(part, List.of(family), settings, Map.of()));
    }
}
