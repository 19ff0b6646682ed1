package gearwise.family.ratedunit;

import gearwise.catalog.Catalog;
import gearwise.catalog.Cells;
import gearwise.catalog.Curve;
import gearwise.catalog.Row;
import gearwise.catalog.Table;
import gearwise.catalog.makers.MakerTable;
import gearwise.design.Duty;
import gearwise.design.Shocks;
import gearwise.family.StageSheet;
import gearwise.family.gearbox.DutyFactors;
import gearwise.text.Message;
import gearwise.text.Spelling;
import gearwise.units.Rounding;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;

/** The service factor of a rated unit: its maker's, or else the harshest of the built-in makers of worm gears. */
final class ServiceFactors {
    private final DutyFactors swedrive;
    private final Map<Shocks, Curve> unigearStarts;
    private final Map<Shocks, Curve> unigearHours;
    private final Map<String, Row> framoShocks;
    private final Curve framoStarts;
    private final Curve framoDutyCycle;

    ServiceFactors(Catalog catalog) {
        swedrive = new DutyFactors(catalog);
        unigearStarts = byShocks(catalog.table("unigear", "start-factors"));
        unigearHours = byShocks(catalog.table("unigear", "hour-factors"));
        framoShocks = catalog.table("framo-morat", "shock-factors").by("shocks");
        framoStarts = catalog.table("framo-morat", "start-factors").curve("startsPerHour", "factor");
        framoDutyCycle = catalog.table("framo-morat", "duty-cycle-factors").curve("dutyCycle", "factor");
    }

    /** Writes the factor and whose it is, and returns it. */
    double write(StageSheet sheet, MakerTable table, Shocks shocks) {
        double starts = sheet.duty(Duty.STARTS_PER_HOUR);
        double hours = sheet.duty(Duty.HOURS_PER_DAY);
        OptionalDouble own = table.serviceFactors().factor(shocks, hours, starts);
        if (own.isPresent()) {
            sheet.source(table.serviceFactorSource());
            return write(sheet, own.getAsDouble(), Message.of("rated-unit.basis.table", "maker", table.maker()));
        }
        double unigear = Objects.requireNonNull(unigearStarts.get(shocks)).nextUp(starts)
                * Objects.requireNonNull(unigearHours.get(shocks)).nextUp(hours);
        double framo =
                Objects.requireNonNull(framoShocks.get(Spelling.of(shocks))).number("factor")
                        * framoStarts.nextUp(starts)
                        * framoDutyCycle.nextUp(sheet.duty(Duty.DUTY_CYCLE));
        double harshest = Math.max(Math.max(unigear, framo), swedrive.of(shocks, starts, hours));
        String lender = harshest == unigear ? "unigear" : harshest == framo ? "framo-morat" : "swedrive";
        // A duty beyond the maker's table is no lighter than one within it.
        double greatest = table.serviceFactors().greatest(shocks);
        String wording = table.serviceFactors().bands().isEmpty()
                ? "rated-unit.basis.borrowed"
                : greatest > harshest ? "rated-unit.basis.greatest" : "rated-unit.basis.beyond";
        sheet.source("");
        return write(
                sheet,
                Rounding.settle(Math.max(greatest, harshest)),
                Message.of(wording, "maker", table.maker(), "lender", Message.of("maker." + lender)));
    }

    private static double write(StageSheet sheet, double factor, Message basis) {
        Message said = sheet.overrides("serviceFactor") ? Message.of("rated-unit.basis.own") : basis;
        sheet.serviceFactorBasis(said);
        sheet.detail("factorBasis", said);
        return sheet.factor("serviceFactor", factor);
    }

    private static Map<Shocks, Curve> byShocks(Table table) {
        double[] bounds = table.rows().stream().mapToDouble(Cells::upperBound).toArray();
        Map<Shocks, Curve> curves = new EnumMap<>(Shocks.class);
        for (Shocks shocks : Shocks.values()) {
            curves.put(shocks, new Curve(bounds, table.numbers(Spelling.of(shocks))));
        }
        return curves;
    }
}
