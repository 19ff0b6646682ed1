package gearwise.family.gearmotor;

import static gearwise.family.gearmotor.GearmotorKeys.EFFICIENCY;
import static gearwise.family.gearmotor.GearmotorKeys.EXTRAS;
import static gearwise.family.gearmotor.GearmotorKeys.MOTOR_POWER;
import static gearwise.family.gearmotor.GearmotorKeys.MOTOR_TYPE;
import static gearwise.family.gearmotor.GearmotorKeys.MOUNTING;
import static gearwise.family.gearmotor.GearmotorKeys.RATIO;
import static gearwise.family.gearmotor.GearmotorKeys.STARTING_EFFICIENCY;

import gearwise.design.Key;
import gearwise.design.Objection;
import gearwise.design.Purpose;
import gearwise.design.Settings;
import gearwise.design.Stage;
import gearwise.family.PartNames;
import gearwise.text.Message;
import gearwise.units.Quantity;
import gearwise.units.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Finds what keeps a gearmotor stage from being judged. */
final class GearmotorObjections {
    private static final Pattern POSITION_CODE = Pattern.compile("(IM)?[A-Z]\\d{1,2}");

    private final int number;
    private final Stage stage;
    private final Settings stated;
    private final Ratings ratings;
    private final List<Objection> found = new ArrayList<>();

    GearmotorObjections(int number, Stage stage, Ratings ratings) {
        this.number = number;
        this.stage = stage;
        this.stated = stage.settings();
        this.ratings = ratings;
    }

    List<Objection> find(Purpose purpose) {
        if (stage.part() != null) {
            checkListed(ratings.of(stage));
        } else if (GearmotorKeys.OF_ONE_UNIT.stream().anyMatch(stated::has)) {
            checkOwn(purpose);
        } else if (purpose == Purpose.REVIEW) {
            found.add(new Objection(number, "part", Message.of("gearmotor.objection.noPart")));
        }
        checkMotor();
        checkExtras();
        String mounting = stated.find(MOUNTING);
        if (mounting != null && !POSITION_CODE.matcher(PartNames.fold(mounting)).matches()) {
            object(MOUNTING, "mounting", "text", mounting);
        }
        return found;
    }

    private void checkListed(Rating rating) {
        for (Key<?> key : GearmotorKeys.OWN_ONLY) {
            if (stated.has(key)) {
                object(key, "ownOnly", "key", key.name(), "part", rating.part());
            }
        }
        Double ratio = stated.find(RATIO);
        if (ratio != null && ratio != rating.ratio()) {
            object(RATIO, "ratio", "part", rating.part(), "ratio", rating.ratio());
        }
        Double power = ratings.statedPower(stated);
        if (power != null && power > rating.listedPower()) {
            object(
                    stated.has(MOTOR_POWER) ? MOTOR_POWER : MOTOR_TYPE,
                    "motorPower",
                    "part",
                    rating.part(),
                    "actual",
                    new Quantity(power, Unit.KW),
                    "limit",
                    new Quantity(rating.listedPower(), Unit.KW));
        }
    }

    private void checkOwn(Purpose purpose) {
        List<Key<?>> missing = GearmotorKeys.OWN_REQUIRED.stream()
                .filter(key -> !stated.has(key))
                .toList();
        if (purpose == Purpose.REVIEW) {
            missing.forEach(key -> object(key, "ownMissing", "key", key.name()));
        } else if (!missing.isEmpty()) {
            GearmotorKeys.OF_ONE_UNIT.stream()
                    .filter(stated::has)
                    .forEach(key -> object(key, "openRating", "key", key.name()));
        }
        Double running = stated.find(EFFICIENCY);
        Double starting = stated.find(STARTING_EFFICIENCY);
        if (running != null && starting != null && starting > running) {
            object(STARTING_EFFICIENCY, "startingEfficiency");
        }
    }

    private void checkMotor() {
        String type = stated.find(MOTOR_TYPE);
        if (type == null) {
            return;
        }
        Double typePower = ratings.typePower(stated);
        Double power = stated.find(MOTOR_POWER);
        if (OrderCode.poles(type) == null) {
            object(MOTOR_TYPE, "motorType", "text", type);
        } else if (typePower != null && power != null && !typePower.equals(power)) {
            object(MOTOR_POWER, "typePower", "type", type, "power", new Quantity(typePower, Unit.KW));
        }
    }

    private void checkExtras() {
        for (String extra : OrderCode.extras(stated)) {
            if (!OrderCode.EXTRAS.contains(extra)) {
                object(EXTRAS, "extra", "text", extra, "choices", OrderCode.EXTRAS);
                return;
            }
        }
    }

    private void object(Key<?> key, String cause, Object... namesAndTerms) {
        found.add(new Objection(number, key.name(), Message.of("gearmotor.objection." + cause, namesAndTerms)));
    }
}
