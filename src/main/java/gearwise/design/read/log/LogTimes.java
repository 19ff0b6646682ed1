package gearwise.design.read.log;

import gearwise.design.Segment;
import gearwise.design.read.source.BadFile;
import gearwise.design.read.source.Place;
import gearwise.text.Message;
import gearwise.units.Rounding;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A log's column of times, which holds either each row's duration or the moment when it was taken. */
final class LogTimes {
    private static final Pattern CLOCK =
            Pattern.compile("(?:(\\d{4})-(\\d\\d)-(\\d\\d)|(\\d\\d?)\\.(\\d\\d?)\\.(\\d{4}))?[T ]*+"
                    + "(?:(\\d{1,4}):(\\d\\d):(\\d\\d(?:[.,]\\d++)?)|(?<=T)(\\d\\d):(\\d\\d))?(Z|[+-]\\d\\d:\\d\\d)?");

    private static final double DAY = 86_400;

    /** A workbook shows a bare time of day on its first day, which lies before this year. */
    private static final int FIRST_YEAR = 1905;

    /** Fewer rising times than this may be durations by chance. */
    private static final int FEWEST_STAMPS = 5;

    /** No row lasts longer, so such a time counts from some epoch. */
    private static final double LONGEST_ROW = 100 * DAY;

    private static final int MANY_ROWS = 20;
    private static final double MOSTLY = 0.8;

    /** What a row lasts that only marks a step or the end, so that its torque still counts as a peak. */
    private static final double INSTANT = Segment.TIME.range().least();

    private final double[] times;
    private final IntFunction<Place> places;

    /** @param places the cell of each time */
    LogTimes(double[] times, IntFunction<Place> places) {
        this.times = times;
        this.places = places;
    }

    /** The seconds of a date with a time, or of a time alone; empty for any other text. */
    static OptionalDouble clock(String text) {
        Matcher clock = CLOCK.matcher(text);
        if (!clock.matches() || (clock.group(1) == null && clock.group(4) == null && clock.group(7) == null)) {
            return OptionalDouble.empty();
        }
        ToDoubleFunction<Integer> part = group -> clock.group(group) == null
                ? 0
                : Double.parseDouble(clock.group(group).replace(',', '.'));
        double seconds = 3600 * (part.applyAsDouble(7) + part.applyAsDouble(10))
                + 60 * (part.applyAsDouble(8) + part.applyAsDouble(11))
                + part.applyAsDouble(9);
        int year = (int) (part.applyAsDouble(1) + part.applyAsDouble(6));
        int month = (int) (part.applyAsDouble(2) + part.applyAsDouble(5));
        int day = (int) (part.applyAsDouble(3) + part.applyAsDouble(4));
        try {
            double offset =
                    clock.group(12) == null ? 0 : ZoneOffset.of(clock.group(12)).getTotalSeconds();
            double days = year < FIRST_YEAR ? 0 : LocalDate.of(year, month, day).toEpochDay();
            return OptionalDouble.of(days * DAY + seconds - offset);
        } catch (DateTimeException noSuchDay) {
            return OptionalDouble.empty();
        }
    }

    /** Whether times under a head that could mean either are stamps. */
    boolean areStamps() {
        long steps = times.length - 1L;
        long rising = IntStream.range(1, times.length)
                .filter(i -> times[i] > times[i - 1])
                .count();
        long falling = IntStream.range(1, times.length)
                .filter(i -> times[i] < times[i - 1])
                .count();
        if (times[0] <= 0
                || times[0] > LONGEST_ROW
                || (times.length >= MANY_ROWS && rising > 0 && rising >= MOSTLY * (rising + falling))) {
            return true;
        } else if (steps > 0 && rising == steps && times.length < FEWEST_STAMPS) {
            throw BadFile.at(places.apply(0), Message.of("read.log.either"));
        }
        return steps > 0 && rising == steps;
    }

    double[] asDurations() {
        for (int i = 0; i < times.length; i++) {
            if (times[i] < INSTANT || times[i] > Segment.TIME.range().most()) {
                throw BadFile.at(places.apply(i), Message.of("read.log.duration"));
            }
        }
        return times;
    }

    /**
     * Each row lasts until the next. The last does so too where the steps are even, and else only ends the log.
     *
     * @param ofDay whether they are times of day, which start again at midnight
     */
    double[] asStamps(boolean ofDay) {
        int last = times.length - 1;
        double[] durations = new double[times.length];
        for (int i = 0; i < last; i++) {
            double step = Math.rint((times[i + 1] - times[i]) / INSTANT) * INSTANT;
            step += ofDay && step < -DAY / 2 ? DAY : 0;
            if (step < 0 || (step == 0 && i > 0 && times[i - 1] == times[i])) {
                throw BadFile.at(places.apply(i + 1), Message.of(step < 0 ? "read.log.backwards" : "read.log.coarse"));
            }
            durations[i] = Math.max(INSTANT, Rounding.settle(step));
        }
        if (last == 0) {
            throw BadFile.at(places.apply(0), Message.of("read.log.short"));
        }
        double[] sorted = Arrays.stream(durations, 0, last).sorted().toArray();
        double usual = sorted[last / 2];
        boolean even = sorted[last / 10] >= MOSTLY * usual && sorted[last - 1 - last / 10] * MOSTLY <= usual;
        durations[last] = even ? usual : INSTANT;
        return durations;
    }
}
