package gearwise.family;

import gearwise.catalog.Table;
import gearwise.design.Element;
import gearwise.formulas.OverhungLoad;
import gearwise.units.Rounding;
import gearwise.units.Unit;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The loads on a gear unit's output shaft and what its bearings permit, in N. A load is null where the duty has none,
 * and a permissible load where it is not known.
 *
 * @param radial with the service factor applied
 * @param peakRadial at the greatest torque, without the service factor; null where the radial load does not grow with it
 * @param peakAxial the same for the axial load
 * @param leastDiameter the smallest element that passes, rounded up, in mm; null with no element, or where none would
 */
public record ShaftLoads(
        @Nullable Double radial,
        @Nullable Double peakRadial,
        @Nullable Double permissibleRadial,
        @Nullable Double axial,
        @Nullable Double peakAxial,
        @Nullable Double permissibleAxial,
        @Nullable Double leastDiameter) {

    /**
     * How a maker turns an element's torque into a radial load.
     *
     * @param name the maker's symbol for the element's factor, which {@code factors} may replace
     */
    public record ElementFactors(String name, Map<Element, Double> byElement) {
        /** From a table with the columns {@code element} and {@code factor}. */
        public static ElementFactors of(String name, Table table) {
            Map<Element, Double> factors = new EnumMap<>(Element.class);
            table.by("element")
                    .values()
                    .forEach(row -> factors.put(row.choice("element", Element.class), row.positive("factor")));
            return new ElementFactors(name, factors);
        }
    }

    /**
     * What a maker multiplies each steady load by, and how many times the permissible load a peak may reach.
     */
    public record Factors(ElementFactors elements, double radial, double axial, double peak) {}

    /** Writes the stage's shaft loads on its sheet. */
    public static ShaftLoads write(
            StageSheet sheet, Factors factors, @Nullable Double permissibleRadial, @Nullable Double permissibleAxial) {
        Load load = sheet.load();
        Load.Forces forces = load.forces();
        Load.Mounted element = forces.element();
        double other = forces.radial() == null ? 0 : forces.radial().at(load.torque());
        double factor = factors.radial();
        Double radial = null;
        Double leastDiameter = null;
        double k = 1;
        if (element != null) {
            k = sheet.factor(
                    factors.elements().name(),
                    Objects.requireNonNull(factors.elements().byElement().get(element.kind())));
            radial = withElement(sheet, element.diameter(), k, other, factor);
            leastDiameter = permissibleRadial == null || element.movesAxis()
                    ? null
                    : leastDiameter(sheet, k, other, factor, permissibleRadial);
        } else if (forces.radial() != null) {
            radial = sheet.formula("radialLoad", Unit.NEWTON, other * factor, "F · f", "{} · {}", other, factor);
        }
        Double axial = axial(sheet, factors.axial());
        Force pull = forces.pull(k);
        sheet.bearings(new PeakRating.Bearings(
                pull,
                times(permissibleRadial, factors.peak()),
                forces.axial(),
                times(permissibleAxial, factors.peak())));
        return new ShaftLoads(
                radial == null ? null : Rounding.meeting(radial, permissibleRadial),
                peak(sheet, "peakRadialLoad", pull),
                permissibleRadial,
                axial == null ? null : Rounding.meeting(axial, permissibleAxial),
                peak(sheet, "peakAxialLoad", forces.axial()),
                permissibleAxial,
                leastDiameter);
    }

    private static @Nullable Double axial(StageSheet sheet, double factor) {
        Force force = sheet.load().forces().axial();
        if (force == null) {
            return null;
        }
        double thrust = force.at(sheet.load().torque());
        return factor == 1
                ? sheet.value("axialLoad", Unit.NEWTON, thrust)
                : sheet.formula("axialLoad", Unit.NEWTON, thrust * factor, "F · f", "{} · {}", thrust, factor);
    }

    private static @Nullable Double peak(StageSheet sheet, String name, @Nullable Force force) {
        Load load = sheet.load();
        if (force == null || force.at(load.greatestTorque()) <= force.at(load.torque())) {
            return null;
        }
        return sheet.value(name, Unit.NEWTON, force.at(load.greatestTorque()));
    }

    private static @Nullable Double times(@Nullable Double load, double factor) {
        return load == null ? null : load * factor;
    }

    private static double withElement(StageSheet sheet, double diameter, double k, double other, double factor) {
        double torque = sheet.load().torque();
        double force = (OverhungLoad.force(torque, diameter, k) + other) * factor;
        return other == 0
                ? sheet.formula(
                        "radialLoad",
                        Unit.NEWTON,
                        force,
                        "2000 · T / d · k · f",
                        "2000 · {} / {} · {} · {}",
                        torque,
                        diameter,
                        k,
                        factor)
                : sheet.formula(
                        "radialLoad",
                        Unit.NEWTON,
                        force,
                        "(2000 · T / d · k + F) · f",
                        "(2000 · {} / {} · {} + {}) · {}",
                        torque,
                        diameter,
                        k,
                        other,
                        factor);
    }

    private static @Nullable Double leastDiameter(
            StageSheet sheet, double k, double other, double factor, double permissible) {
        double left = permissible - other * factor;
        if (left <= 0) {
            return null;
        }
        double torque = sheet.load().torque();
        double exact = sheet.formula(
                "minimumElementDiameter",
                Unit.MM,
                OverhungLoad.leastDiameter(torque, k * factor, left),
                other == 0 ? "2000 · T · k · f / FR" : "2000 · T · k · f / (FR − F · f)",
                "2000 · {} · {} · {} / {}",
                torque,
                k,
                factor,
                left);
        double stepsPerMm = exact < 1000 ? 10 : 1;
        return Math.ceil(Rounding.settle(exact * stepsPerMm)) / stepsPerMm;
    }
}
