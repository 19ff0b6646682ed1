package gearwise.family.transmission;

import static gearwise.family.transmission.TransmissionKeys.PERMISSIBLE_PULL;
import static gearwise.family.transmission.TransmissionKeys.PINION_TEETH;
import static gearwise.family.transmission.TransmissionKeys.PITCH_DIAMETER;
import static gearwise.family.transmission.TransmissionKeys.RATIO;
import static gearwise.family.transmission.TransmissionKeys.WHEEL_PITCH_DIAMETER;
import static gearwise.family.transmission.TransmissionKeys.WHEEL_TEETH;

import gearwise.design.Key;
import gearwise.design.Objection;
import gearwise.design.Settings;
import gearwise.family.OwnBearings;
import gearwise.formulas.Rotation;
import gearwise.text.Message;
import gearwise.units.Numbers;
import gearwise.units.Rounding;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The two sprockets or pulleys, as far as a stage states them. */
record Wheels(Settings settings) {
    /** In per cent. A sprocket is a polygon, so its diameter does not grow quite as its teeth do. */
    private static final double SAME_RATIO = 3;

    private record Ratio(double value, List<Key<?>> keys) {}

    /** The teeth count before a stated ratio, which may be rounded, and that before the diameters. */
    double ratio() {
        return ratios().get(0).value();
    }

    @Nullable
    Double drivingDiameter() {
        Double driven = settings.find(WHEEL_PITCH_DIAMETER);
        return settings.has(PITCH_DIAMETER) || driven == null
                ? settings.find(PITCH_DIAMETER)
                : Double.valueOf(Rounding.settle(driven / ratio()));
    }

    /** Such as {@code z14/30} or {@code i2.5}. */
    String name() {
        return settings.has(PINION_TEETH) && settings.has(WHEEL_TEETH)
                ? "z" + settings.get(PINION_TEETH) + "/" + settings.get(WHEEL_TEETH)
                : "i" + Numbers.plain(Math.rint(100 * ratio()) / 100);
    }

    List<Objection> objections(int number) {
        List<Ratio> ratios = ratios();
        if (ratios.isEmpty()) {
            return List.of(new Objection(number, RATIO.name(), Message.of("transmission.objection.noRatio")));
        }
        List<Objection> found = new ArrayList<>();
        Ratio first = ratios.get(0);
        for (Ratio other : ratios) {
            if (Rotation.deviation(other.value(), first.value()) > SAME_RATIO) {
                Message why = Message.of(
                        "transmission.objection.twoRatios",
                        "keys",
                        first.keys(),
                        "ratio",
                        first.value(),
                        "otherKeys",
                        other.keys(),
                        "other",
                        other.value());
                found.add(new Objection(number, other.keys().get(0).name(), why));
            }
        }
        for (Key<?> rating : List.of(PERMISSIBLE_PULL, OwnBearings.RADIAL)) {
            if (settings.has(rating) && drivingDiameter() == null) {
                Message why = Message.of("duty.needs", "key", PITCH_DIAMETER, "by", rating);
                found.add(new Objection(number, PITCH_DIAMETER.name(), why));
            }
        }
        return found;
    }

    private List<Ratio> ratios() {
        List<Ratio> ratios = new ArrayList<>();
        if (settings.has(PINION_TEETH) && settings.has(WHEEL_TEETH)) {
            ratios.add(new Ratio(
                    (double) settings.get(WHEEL_TEETH) / settings.get(PINION_TEETH),
                    List.of(PINION_TEETH, WHEEL_TEETH)));
        }
        if (settings.has(RATIO)) {
            ratios.add(new Ratio(settings.get(RATIO), List.of(RATIO)));
        }
        if (settings.has(PITCH_DIAMETER) && settings.has(WHEEL_PITCH_DIAMETER)) {
            ratios.add(new Ratio(
                    settings.get(WHEEL_PITCH_DIAMETER) / settings.get(PITCH_DIAMETER),
                    List.of(PITCH_DIAMETER, WHEEL_PITCH_DIAMETER)));
        }
        return ratios;
    }
}
