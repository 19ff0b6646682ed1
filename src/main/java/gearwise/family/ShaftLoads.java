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
 * @param leastDiameter the smallest element that passes, rounded up, in mm; null with no element, or where none would
 */
public record ShaftLoads(
        @Nullable Double radial,
        @Nullable Double peakRadial,
        @Nullable Double permissibleRadial,
        @Nullable Double axial,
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

    /** Writes the stage's shaft loads on its sheet; {@code factor} is what the maker multiplies a radial load by. */
    public static ShaftLoads write(
            StageSheet sheet,
            ElementFactors elements,
            double factor,
            @Nullable Double permissibleRadial,
            @Nullable Double permissibleAxial) {
        Load load = sheet.load();
        Double stated = load.radialLoad();
        Load.Mounted element = load.element();
        Double radial = null;
        Double leastDiameter = null;
        double k = 1;
        if (element != null) {
            k = sheet.factor(
                    elements.name(), Objects.requireNonNull(elements.byElement().get(element.kind())));
            double other = stated == null ? 0 : stated;
            radial = withElement(sheet, element.diameter(), k, other, factor);
            leastDiameter = permissibleRadial == null || element.movesAxis()
                    ? null
                    : leastDiameter(sheet, k, other, factor, permissibleRadial);
        } else if (stated != null) {
            radial = sheet.formula("radialLoad", Unit.NEWTON, stated * factor, "F · f", "{} · {}", stated, factor);
        }
        Double axial = load.axialLoad();
        if (axial != null) {
            axial = sheet.value("axialLoad", Unit.NEWTON, axial);
        }
        return new ShaftLoads(
                radial == null ? null : Rounding.meeting(radial, permissibleRadial),
                peak(sheet, k),
                permissibleRadial,
                axial == null ? null : Rounding.meeting(axial, permissibleAxial),
                permissibleAxial,
                leastDiameter);
    }

    private static @Nullable Double peak(StageSheet sheet, double k) {
        Load load = sheet.load();
        double peak = load.greatestPull(k);
        return peak > load.pull(k) ? sheet.value("peakRadialLoad", Unit.NEWTON, peak) : null;
    }

    private static double withElement(StageSheet sheet, double diameter, double k, double other, double factor) {
        double torque = sheet.load().torque();
        double force = sheet.load().pull(k) * factor;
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
