package org.arcwise.health;

import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.UnivariateSolverUtils;
import org.jspecify.annotations.Nullable;

/**
 * When a trend would reach a limit if it went on as it has: an extrapolation, not a prediction. The range is where the
 * trend's 95 % band crosses the limit. A time is null where the crossing never comes.
 *
 * @param value the limit in SI units
 * @param reached the trend had passed the limit by its last measurement
 */
public record LimitForecast(
        double value,
        boolean reached,
        @Nullable Double hours,
        @Nullable Double earliestHours,
        @Nullable Double latestHours) {
    private static final double HORIZON_HOURS = 1e6;

    static LimitForecast of(Line line, double limit, double startHours, double endHours) {
        double direction = Math.signum(limit - line.at(startHours));
        return new LimitForecast(
                limit,
                direction * (line.at(endHours) - limit) >= 0,
                crossing(line, limit, direction, 0, startHours),
                crossing(line, limit, direction, 1, startHours),
                crossing(line, limit, direction, -1, startHours));
    }

    /** @param edge 1 for the edge of the band that is nearer the limit, −1 for the other, 0 for the line */
    private static @Nullable Double crossing(Line line, double limit, double direction, int edge, double startHours) {
        UnivariateFunction beyond = hours -> direction * (line.at(hours) - limit)
                + edge * line.intervalAt(hours).width() / 2;
        double horizon = startHours + HORIZON_HOURS;
        if (beyond.value(startHours) >= 0) {
            return startHours;
        }
        return beyond.value(horizon) >= 0 ? UnivariateSolverUtils.solve(beyond, startHours, horizon) : null;
    }
}
