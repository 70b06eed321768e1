package org.arcwise.health;

import java.util.List;
import java.util.Optional;
import org.arcwise.spectrum.Interval;
import org.jspecify.annotations.Nullable;

/**
 * An indicator's rate of ageing, as a straight line over time.
 *
 * @param percentPerKh per 1,000 h, relative to the line's value at {@code startHours}
 * @param perKh per 1,000 h, in the indicator's SI unit
 * @param milliohmCm2PerKh for a resistance, where the area and the number of cells are known
 * @param points how many measurements the line rests on
 * @param discounted how many were set aside as passing events
 * @param straight false where the series left its line for good, so that the rate is only an average
 */
public record Trend(
        Interval percentPerKh,
        Interval perKh,
        @Nullable Interval milliohmCm2PerKh,
        double startHours,
        double endHours,
        double startValue,
        double endValue,
        int points,
        int discounted,
        boolean straight,
        @Nullable LimitForecast limit) {

    /**
     * Empty without two times, or where the line does not start above zero, so that a percentage of it means nothing.
     *
     * @param areaPerCellCm2 turns the indicator into an area-specific one
     */
    static Optional<Trend> of(
            List<Line.Sample> samples,
            double startHours,
            @Nullable Double areaPerCellCm2,
            @Nullable AgeingLimit limit) {
        if (!PassingEvents.spansTime(samples)) {
            return Optional.empty();
        }
        PassingEvents events = PassingEvents.in(samples);
        Line line = Line.through(events.kept());
        double start = line.at(startHours);
        if (!(start > 0)) {
            return Optional.empty();
        }
        double endHours = samples.get(samples.size() - 1).hours();
        double rate = line.slope() / start;
        // The delta method: the start value depends on the slope too.
        double rateMargin =
                Math.hypot(line.slopeMargin() * line.level(), line.levelMargin() * line.slope()) / (start * start);
        return Optional.of(new Trend(
                around(rate, rateMargin, 1e5),
                around(line.slope(), line.slopeMargin(), 1e3),
                areaPerCellCm2 == null ? null : around(line.slope(), line.slopeMargin(), 1e6 * areaPerCellCm2),
                startHours,
                endHours,
                start,
                line.at(endHours),
                events.kept().size(),
                samples.size() - events.kept().size(),
                events.straight(),
                limit == null ? null : LimitForecast.of(line, limit.valueFrom(start), startHours, endHours)));
    }

    private static Interval around(double value, double margin, double scale) {
        return new Interval(scale * value, scale * (value - margin), scale * (value + margin));
    }
}
