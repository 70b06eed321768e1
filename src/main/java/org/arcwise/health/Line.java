package org.arcwise.health;

import java.util.List;
import org.arcwise.spectrum.Interval;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.UnivariateSolverUtils;
import org.hipparchus.distribution.continuous.TDistribution;

/**
 * A straight line by weighted least squares. The scatter between repeats is estimated as by Paule and Mandel and shrunk
 * towards its typical size, so that two or three points give a wide interval rather than none. Residuals that follow
 * each other, as on a curve or a step, widen the interval further.
 *
 * @param centre the weighted mean of the hours, where level and slope are uncorrelated
 * @param levelMargin half the width of the 95 % interval, as is {@code slopeMargin}
 */
record Line(double centre, double level, double slope, double levelMargin, double slopeMargin) {
    private static final double PRIOR_DEGREES = 4;
    private static final double MAX_CORRELATION = 0.95;
    private static final double LEAST_SCATTER = 1e-4;
    private static final double MOST_SCATTER = 10;

    /** A bend looks like extreme correlation, which would otherwise leave even the direction of a plain rise open. */
    private static final double FEWEST_EFFECTIVE_SAMPLES = 6;

    /** @param relativeSd the fitting error, as a share of the value */
    record Sample(double hours, double value, double relativeSd) {
        double variance(double scatter) {
            return value * value * (relativeSd * relativeSd + scatter * scatter);
        }
    }

    /** Needs samples at two different times at least. */
    static Line through(List<Sample> samples) {
        int degrees = samples.size() - 2;
        double found = degrees == 0 ? 0 : scatter(samples, degrees);
        double scatter = Math.sqrt((PRIOR_DEGREES * Math.pow(Reference.TYPICAL_SCATTER, 2) + degrees * found * found)
                / (PRIOR_DEGREES + degrees));
        Line line = weighted(samples, scatter);
        double correlation = line.residualCorrelation(samples, scatter);
        double inflation =
                Math.min((1 + correlation) / (1 - correlation), Math.max(1, samples.size() / FEWEST_EFFECTIVE_SAMPLES));
        double factor = Math.sqrt(inflation)
                * new TDistribution(PRIOR_DEGREES + degrees / inflation).inverseCumulativeProbability(0.975);
        return new Line(line.centre, line.level, line.slope, factor * line.levelMargin, factor * line.slopeMargin);
    }

    double at(double hours) {
        return level + slope * (hours - centre);
    }

    Interval intervalAt(double hours) {
        double margin = Math.hypot(levelMargin, slopeMargin * (hours - centre));
        return new Interval(at(hours), at(hours) - margin, at(hours) + margin);
    }

    /** The scatter at which the residuals are as large as expected. */
    private static double scatter(List<Sample> samples, int degrees) {
        UnivariateFunction excess = logScatter -> {
            double scatter = Math.exp(logScatter);
            Line line = weighted(samples, scatter);
            double chiSquare = 0;
            for (Sample sample : samples) {
                double residual = sample.value - line.at(sample.hours);
                chiSquare += residual * residual / sample.variance(scatter);
            }
            return Math.log(chiSquare / degrees);
        };
        if (!(excess.value(Math.log(LEAST_SCATTER)) > 0)) {
            return LEAST_SCATTER;
        }
        return excess.value(Math.log(MOST_SCATTER)) < 0
                ? Math.exp(UnivariateSolverUtils.solve(excess, Math.log(LEAST_SCATTER), Math.log(MOST_SCATTER), 0.01))
                : MOST_SCATTER;
    }

    /** Its margins are one standard error. */
    static Line weighted(List<Sample> samples, double scatter) {
        double total = 0;
        double hours = 0;
        double value = 0;
        for (Sample sample : samples) {
            double weight = 1 / sample.variance(scatter);
            total += weight;
            hours += weight * sample.hours;
            value += weight * sample.value;
        }
        double centre = hours / total;
        double level = value / total;
        double spread = 0;
        double product = 0;
        for (Sample sample : samples) {
            double weighted = (sample.hours - centre) / sample.variance(scatter);
            spread += weighted * (sample.hours - centre);
            product += weighted * (sample.value - level);
        }
        return new Line(centre, level, product / spread, 1 / Math.sqrt(total), 1 / Math.sqrt(spread));
    }

    private double residualCorrelation(List<Sample> samples, double scatter) {
        double squares = 0;
        double products = 0;
        double previous = 0;
        for (Sample sample : samples) {
            double residual = (sample.value - at(sample.hours)) / Math.sqrt(sample.variance(scatter));
            squares += residual * residual;
            products += residual * previous;
            previous = residual;
        }
        return squares == 0 ? 0 : Math.max(0, Math.min(MAX_CORRELATION, products / squares));
    }
}
