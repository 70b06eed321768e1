package org.arcwise.health.trends;

import java.util.function.ToDoubleFunction;
import org.arcwise.spectrum.Interval;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.UnivariateSolverUtils;
import org.jspecify.annotations.Nullable;

/**
 * When the level would reach a limit if it went on at today's rate: an extrapolation, not a prediction. The range is where
 * its 95 % band crosses the limit. A time is null where the crossing never comes.
 *
 * @param value the limit in SI units
 * @param reached the level is past the limit at its last measurement
 */
public record LimitForecast(
        double value,
        boolean reached,
        @Nullable Double hours,
        @Nullable Double earliestHours,
        @Nullable Double latestHours) {
    private static final double HORIZON_HOURS = 1e6;

    /** @param since the sample from which today's rate is taken */
    static LimitForecast of(Rates rates, double[] hours, int since, double limit) {
        boolean above = limit > rates.valueAt(0);
        ToDoubleFunction<Interval> middle = band -> above ? band.median() - limit : limit - band.median();
        ToDoubleFunction<Interval> near = band -> above ? band.q975() - limit : limit - band.q025();
        ToDoubleFunction<Interval> far = band -> above ? band.q025() - limit : limit - band.q975();
        return new LimitForecast(
                limit,
                middle.applyAsDouble(rates.at(hours.length - 1)) >= 0,
                crossing(rates, hours, since, middle),
                crossing(rates, hours, since, near),
                crossing(rates, hours, since, far));
    }

    /** @param beyond how far an edge of the band lies past the limit */
    private static @Nullable Double crossing(
            Rates rates, double[] hours, int since, ToDoubleFunction<Interval> beyond) {
        int last = hours.length - 1;
        UnivariateFunction ahead = atHours -> beyond.applyAsDouble(rates.line(since, last, atHours));
        if (ahead.value(hours[last]) < 0) {
            double horizon = hours[last] + HORIZON_HOURS;
            return ahead.value(horizon) >= 0 ? UnivariateSolverUtils.solve(ahead, hours[last], horizon) : null;
        }
        double after = ahead.value(hours[last]);
        for (int sample = last - 1; sample >= 0; sample--) {
            double before = beyond.applyAsDouble(rates.at(sample));
            if (before < 0) {
                return hours[sample] + (hours[sample + 1] - hours[sample]) * before / (before - after);
            }
            after = before;
        }
        return hours[0];
    }
}
