package gearwise.units;

import static gearwise.units.Imperial.FOOT;
import static gearwise.units.Imperial.HORSEPOWER;
import static gearwise.units.Imperial.INCH;
import static gearwise.units.Imperial.POUND;
import static gearwise.units.Imperial.POUND_FORCE;
import static gearwise.units.Imperial.US_QUART;

/** The one unit that each kind of quantity has inside Gearwise, and its imperial counterpart for display. */
public enum Unit {
    NONE(""),
    NM("Nm", "lbf·in", POUND_FORCE * INCH),
    KW("kW", "hp", HORSEPOWER / 1000),
    WATT("W", "hp", HORSEPOWER),
    KWH("kWh"),
    RPM("rpm"),
    PERCENT("%"),
    HOURS("h"),
    SECONDS("s"),
    PER_HOUR("1/h"),
    CELSIUS("°C", "°F", 5.0 / 9),
    METRE("m", "ft", FOOT),
    MM("mm", "in", INCH * 1000),
    /** A gear's module is a metric size name, so it is never shown in inches. */
    MODULE("mm"),
    MICROMETRE("µm"),
    NEWTON("N", "lbf", POUND_FORCE),
    KG("kg", "lb", POUND),
    M_PER_S("m/s", "ft/min", FOOT / 60),
    M_PER_S2("m/s²", "ft/s²", FOOT),
    M2("m²", "in²", INCH * INCH),
    DEGREE("°"),
    N_PER_MM2("N/mm²", "psi", POUND_FORCE / (INCH * INCH) / 1e6),
    KG_M2("kg·m²", "lb·in²", POUND * INCH * INCH),
    LITRE("l", "US qt", US_QUART * 1000),
    HERTZ("Hz"),
    MINUTES("min"),
    YEARS("a");

    private static final double FREEZING_FAHRENHEIT = 32;

    private final String symbol;
    private final String imperialSymbol;
    private final double perImperial;

    Unit(String symbol) {
        this(symbol, symbol, 1);
    }

    Unit(String symbol, String imperialSymbol, double perImperial) {
        this.symbol = symbol;
        this.imperialSymbol = imperialSymbol;
        this.perImperial = perImperial;
    }

    public String symbol() {
        return symbol;
    }

    public String symbol(UnitSystem system) {
        return system == UnitSystem.METRIC ? symbol : imperialSymbol;
    }

    /** A value in this unit, as the given system shows it. */
    public double in(UnitSystem system, double value) {
        if (system == UnitSystem.METRIC) {
            return value;
        }
        return Rounding.settle(value / perImperial + (this == CELSIUS ? FREEZING_FAHRENHEIT : 0));
    }
}
