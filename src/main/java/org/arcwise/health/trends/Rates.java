package org.arcwise.health.trends;

import org.arcwise.health.level.LevelModel;
import org.arcwise.spectrum.Estimate;
import org.arcwise.spectrum.Interval;
import org.hipparchus.distribution.continuous.TDistribution;

/** Straight lines through two points of a level, in the indicator's own unit, with errors by the delta method. */
public final class Rates {
    /** What the prior of the scatter is worth. */
    private static final int PRIOR_DEGREES = 4;

    private final LevelModel model;
    private final double[] hours;
    private final double reach;

    public Rates(LevelModel model) {
        this.model = model;
        hours = model.samples().hours();
        reach = model.unexplainedFactor()
                * new TDistribution(PRIOR_DEGREES + model.degreesOfFreedom()).inverseCumulativeProbability(0.975);
    }

    double valueAt(int sample) {
        return Math.exp(model.plainLevel(sample).mean());
    }

    /** Between two samples at different times, as a share of the level at the first of all. */
    public Interval percentPerKh(int from, int to) {
        double start = valueAt(0);
        double early = valueAt(from) / start;
        double late = valueAt(to) / start;
        double sd = model.sdOf(new int[] {0, from, to}, early - late, -early, late);
        return around(late - early, sd).map(rise -> 1e5 * rise / (hours[to] - hours[from]));
    }

    Interval perKh(int from, int to) {
        double sd = model.sdOf(new int[] {from, to}, -valueAt(from), valueAt(to));
        return around(valueAt(to) - valueAt(from), sd).map(rise -> 1e3 * rise / (hours[to] - hours[from]));
    }

    /** The line through two samples, at any time. */
    Interval line(int from, int to, double atHours) {
        double share = (atHours - hours[from]) / (hours[to] - hours[from]);
        double early = (1 - share) * valueAt(from);
        double late = share * valueAt(to);
        return around(early + late, model.sdOf(new int[] {from, to}, early, late));
    }

    Interval at(int sample) {
        Estimate level = model.plainLevel(sample);
        return around(level.mean(), level.sd()).map(Math::exp);
    }

    private Interval around(double value, double sd) {
        return new Interval(value, value - reach * sd, value + reach * sd);
    }
}
