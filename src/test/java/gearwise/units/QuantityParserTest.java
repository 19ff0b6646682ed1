package gearwise.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import gearwise.units.BadQuantity.Fault;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantityParserTest {

    /** The factors are those of NIST Special Publication 811, appendix B, to its seven digits. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            25            | NM         | 25
            2500 Ncm      | NM         | 25
            25N·m         | NM         | 25
            25 N-m        | NM         | 25
            25 NM         | NM         | 25
            0,5 kNm       | NM         | 500
            2 mNm         | NM         | 0.002
            2 MNm         | NM         | 2000000
            1 kgf·m       | NM         | 9.80665
            1 in-lb       | NM         | 0.1129848
            1 in.-lbs.    | NM         | 0.1129848
            1 lbf⋅ft      | NM         | 1.355818
            1000 oz·in    | NM         | 7.061552
            1 hp          | KW         | 0.7456999
            1 PS          | KW         | 0.7354988
            370 W         | KW         | 0.37
            0.37 kW       | WATT       | 370
            700 min⁻¹     | RPM        | 700
            700 min^-1    | RPM        | 700
            1400 1/min    | RPM        | 1400
            700/min       | RPM        | 700
            700 U/min     | RPM        | 700
            2 rps         | RPM        | 120
            1 rad/s       | RPM        | 9.549297
            104 °F        | CELSIUS    | 40
            104℉          | CELSIUS    | 40
            −10 ºC        | CELSIUS    | -10
            293.15 K      | CELSIUS    | 20
            1 500 h       | HOURS      | 1500
            1\u202F500\u00A0h | HOURS  | 1500
            1’500 Std.    | HOURS      | 1500
            90 min        | HOURS      | 1.5
            250 ms        | SECONDS    | 0.25
            6/min         | PER_HOUR   | 360
            ± 5 %         | PERCENT    | 5
            30 m/min      | M_PER_S    | 0.5
            1 ft/min      | M_PER_S    | 0.00508
            1 ft/s²       | M_PER_S2   | 0.3048
            1,5 t         | KG         | 1500
            1 lb          | KG         | 0.4535924
            1 lbf         | NEWTON     | 4.448222
            1 in²         | M2         | 0.00064516
            2"            | MM         | 50.8
            1000 ft       | METRE      | 304.8
            5 µm          | MICROMETRE | 5
            5 μm          | MICROMETRE | 5
            1000 psi      | N_PER_MM2  | 6.894757
            1 lb·ft²      | KG_M2      | 0.04214011
            1 US qt       | LITRE      | 0.9463529
            20:1          | NONE       | 20
            7,5 / 1       | NONE       | 7.5
            85 %          | NONE       | 0.85
            2.5E-1        | NONE       | 0.25
            .5            | NONE       | 0.5
            ２．５ Ｎｍ     | NM         | 2.5
            1.400,5       | NM         | 1400.5
            1,400.5       | NM         | 1400.5
            1,400,000     | NM         | 1400000
            0,125         | NM         | 0.125
            1400,125      | NM         | 1400.125
            1/2 HP        | KW         | 0.37284994
            1/15hp        | KW         | 0.04971333
            1 1/2"        | MM         | 38.1
            1-3/8 in      | MM         | 34.925
            11/16"        | MM         | 17.4625
            1½ in         | MM         | 38.1
            ¾ hp          | KW         | 0.5592749
            16'           | MM         | 4876.8
            5' 6"         | MM         | 1676.4
            5°30'         | DEGREE     | 5.5
            12 arcmin     | DEGREE     | 0.2
            5 mph         | M_PER_S    | 2.2352
            12 inches/second | M_PER_S | 0.3048
            30 feet per minute | M_PER_S | 0.1524
            2 ft/sec^2    | M_PER_S2   | 0.6096
            605 N・m      | NM         | 605
            160 kgf-mm    | NM         | 1.569064
            1000 oz-in^2  | KG_M2      | 0.01828998
            1 lb-in-s²    | KG_M2      | 0.1129848
            10 starts/hour | PER_HOUR  | 10
            2 Anläufe pro Minute | PER_HOUR | 120
            15°/hr        | RPM        | 0.0006944444
            2 metric tons | KG         | 2000
            2 short tons  | KG         | 1814.3695
            1 long ton    | KG         | 1016.047
            1 short ton   | NEWTON     | 8896.443
            """)
    void reads(String text, Unit unit, double expected) {
        assertThat(QuantityParser.parse(text, unit, DecimalMark.UNKNOWN))
                .isCloseTo(expected, within(Math.abs(expected) * 5e-7));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            heavy      | NM      | NOT_A_NUMBER
            .          | NM      | NOT_A_NUMBER
            1.5.2024   | NM      | NOT_A_NUMBER
            12,34,567  | NM      | NOT_A_NUMBER
            1234 567   | NM      | NOT_A_NUMBER
            NaN        | NM      | NOT_FINITE
            -.inf      | NM      | NOT_FINITE
            1e999      | NM      | NOT_FINITE
            1e308 MNm  | NM      | NOT_FINITE
            25 kW      | NM      | WRONG_KIND
            25 kg      | NEWTON  | WRONG_KIND
            20°        | CELSIUS | WRONG_KIND
            25 mnm     | NM      | UNKNOWN_UNIT
            50 Hz      | RPM     | WRONG_KIND
            20-30 Nm   | NM      | UNKNOWN_UNIT
            25 30      | NM      | UNKNOWN_UNIT
            10³ Nm     | NM      | UNKNOWN_UNIT
            50/60      | NONE    | UNKNOWN_UNIT
            4/8 Nm     | NM      | UNKNOWN_UNIT
            24/7       | HOURS   | UNKNOWN_UNIT
            1/2/2026   | NONE    | UNKNOWN_UNIT
            5 starts/day | PER_HOUR | UNKNOWN_UNIT
            5 ft 13 in | MM      | UNKNOWN_UNIT
            2 tons     | KG      | WHICH_TON
            1 Ton      | NEWTON  | WHICH_TON
            1:20       | NONE    | UNKNOWN_UNIT
            0x10       | NONE    | UNKNOWN_UNIT
            7001/min   | RPM     | RUN_TOGETHER
            1,400 rpm  | RPM     | AMBIGUOUS
            1.125      | MM      | AMBIGUOUS
            """)
    void refuses(String text, Unit unit, Fault fault) {
        assertThatThrownBy(() -> QuantityParser.parse(text, unit, DecimalMark.UNKNOWN))
                .isInstanceOfSatisfying(
                        BadQuantity.class, bad -> assertThat(bad.fault()).isEqualTo(fault));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,400  | RPM | POINT        | 1400
            1,400  | RPM | COMMA        | 1.4
            1.400  | RPM | COMMA        | 1400
            0,37   | KW  | POINT        | 0.37
            28.043 | NM  | LIKELY_POINT | 28.043
            1.500  | MM  | LIKELY_POINT | 1.5
            1,125  | NM  | LIKELY_COMMA | 1.125
            1.400  | RPM | LIKELY_POINT |
            1.440  | RPM | LIKELY_POINT |
            1,125  | MM  | LIKELY_POINT |
            1.125  | MM  | LIKELY_COMMA |
            """)
    void readsADoubtfulMarkByWhatIsKnown(String text, Unit unit, DecimalMark mark, Double expected) {
        if (expected == null) {
            assertThatThrownBy(() -> QuantityParser.parse(text, unit, mark)).hasMessageStartingWith("AMBIGUOUS");
        } else {
            assertThat(QuantityParser.parse(text, unit, mark)).isEqualTo(expected);
        }
    }

    @Test
    void landsExactlyOnALimit() {
        assertThat(QuantityParser.parse("176 °F", Unit.CELSIUS, DecimalMark.POINT))
                .isEqualTo(80.0);
        assertThat(QuantityParser.parse("273.25 K", Unit.CELSIUS, DecimalMark.POINT))
                .isEqualTo(0.1);
        assertThat(QuantityParser.parse("70 Ncm", Unit.NM, DecimalMark.POINT)).isEqualTo(0.7);
    }

    @Property(seed = "1", tries = 500)
    void readsWhatEitherSystemPrints(
            @ForAll Unit unit, @ForAll UnitSystem system, @ForAll @DoubleRange(min = 0.01, max = 1e6) double value) {
        String printed = Numbers.plain(unit.in(system, value)) + " " + unit.symbol(system);
        assertThat(QuantityParser.parse(printed, unit, DecimalMark.POINT))
                .isCloseTo(value, within(value * 1e-10 + 1e-9));
    }
}
