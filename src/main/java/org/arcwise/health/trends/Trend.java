package org.arcwise.health.trends;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.arcwise.health.indicators.Course;
import org.arcwise.health.level.Break;
import org.arcwise.health.level.Change;
import org.arcwise.health.level.LevelModel;
import org.arcwise.health.rules.AgeingLimit;
import org.arcwise.spectrum.Interval;
import org.jspecify.annotations.Nullable;

/**
 * An indicator's rate of ageing. Rates are per 1,000 h, and percentages are of the level at {@code startHours}.
 *
 * @param percentPerKh overall: from the level's start to its end
 * @param currentPercentPerKh today's: since the last of the changes
 * @param perKh overall, in the indicator's SI unit
 * @param milliohmCm2PerKh for a resistance, where the area and the number of cells are known
 * @param points how many measurements the level rests on
 * @param discounted how many were set aside as passing excursions
 * @param straight false where it has changes, or so many excursions that the overall rate is only an average
 * @param limit forecast at today's rate
 */
public record Trend(
        Interval percentPerKh,
        Interval currentPercentPerKh,
        List<LevelChange> changes,
        Interval perKh,
        @Nullable Interval milliohmCm2PerKh,
        @Nullable Interval currentMilliohmCm2PerKh,
        double startHours,
        double endHours,
        double startValue,
        double endValue,
        int points,
        int discounted,
        boolean straight,
        @Nullable LimitForecast limit) {

    /**
     * Empty without two times.
     *
     * @param areaPerCellCm2 turns the indicator into an area-specific one
     */
    public static Optional<Trend> of(Course course, @Nullable Double areaPerCellCm2, @Nullable AgeingLimit limit) {
        LevelModel model = course.model();
        double[] hours = model.samples().hours();
        int last = hours.length - 1;
        if (!course.isTimed() || !(hours[last] > hours[0])) {
            return Optional.empty();
        }
        Rates rates = new Rates(model);
        int since = model.changes().stream()
                .mapToInt(Change::stretchStart)
                .filter(start -> hours[start] < hours[last])
                .max()
                .orElse(0);
        int discounted =
                (int) IntStream.rangeClosed(0, last).filter(model::isExcursion).count();
        return Optional.of(new Trend(
                rates.percentPerKh(0, last),
                rates.percentPerKh(since, last),
                model.changes().stream()
                        .map(change -> new LevelChange(
                                change.kind(),
                                change.hours(),
                                course.members().get(change.first()).id(),
                                change.kind() == Break.Kind.STEP ? change.size().percent() : null))
                        .toList(),
                rates.perKh(0, last),
                byArea(rates.perKh(0, last), areaPerCellCm2),
                byArea(rates.perKh(since, last), areaPerCellCm2),
                hours[0],
                hours[last],
                rates.valueAt(0),
                rates.valueAt(last),
                hours.length - discounted,
                discounted,
                model.changes().isEmpty() && model.unexplainedFactor() == 1,
                limit == null ? null : LimitForecast.of(rates, hours, since, limit.valueFrom(rates.valueAt(0)))));
    }

    private static @Nullable Interval byArea(Interval ohm, @Nullable Double areaPerCellCm2) {
        return areaPerCellCm2 == null ? null : ohm.map(value -> 1e3 * areaPerCellCm2 * value);
    }
}
