package org.arcwise.curve;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The noise of a sweep as a function of the hyperparameters: relative to the modulus, the same for both parts, with a log
 * level that is linear between knots, and AR(1) along the points that are not wild. Half of any smooth noise cannot be
 * causal, which is what tells it from signal.
 *
 * <p>The hyperparameters are the log amplitude of the RC terms, the logit of the correlation, the log amplitude of the
 * series capacitance, and the knots' log levels.
 */
final class NoiseChain {
    static final int AMPLITUDE = 0;
    static final int CORRELATION = 1;
    static final int CAPACITANCE = 2;
    static final int FIRST_KNOT = 3;

    private static final double KNOT_DECADES = 1.3;
    /** No instrument is better, and without a floor the level collapses on smooth stretches. */
    private static final double FLOOR = 5e-5;

    private static final double MAX_CORRELATION = 0.95;

    private final Points points;
    private final int knots;
    /** Each point's place, counted in knots. */
    private final double[] place;

    NoiseChain(Points points) {
        this.points = points;
        double[] hertz = points.frequencyHz();
        double decades = Math.log10(hertz[hertz.length - 1] / hertz[0]);
        knots = 1 + (int) Math.max(1, Math.min(Math.round(decades / KNOT_DECADES), hertz.length / 5));
        place = Arrays.stream(hertz)
                .map(f -> Math.min(1 - 1e-12, Math.log10(f / hertz[0]) / decades) * (knots - 1))
                .toArray();
    }

    int dimension() {
        return FIRST_KNOT + knots;
    }

    static double correlation(double[] hyper) {
        return MAX_CORRELATION / (1 + Math.exp(-hyper[CORRELATION]));
    }

    /** The inverse of {@link #correlation}. */
    static double hyperOf(double correlation) {
        return Math.log(correlation / (MAX_CORRELATION - correlation));
    }

    /** The derivative of the correlation's logarithm by its hyperparameter. */
    static double correlationSlope(double[] hyper) {
        return 1 - correlation(hyper) / MAX_CORRELATION;
    }

    /** The standard deviation of each part of each point. */
    double[] levels(double[] hyper) {
        double[] levels = new double[place.length];
        for (int i = 0; i < levels.length; i++) {
            int knot = FIRST_KNOT + (int) place[i];
            double logLevel = hyper[knot] + place[i] % 1 * (hyper[knot + 1] - hyper[knot]);
            levels[i] = Math.sqrt(Math.exp(2 * logLevel) + knownVariance(i));
        }
        return levels;
    }

    /** The derivatives of a point's log level by all the hyperparameters. */
    double[] slopes(int point, double level) {
        double[] slopes = new double[dimension()];
        double learned = 1 - knownVariance(point) / (level * level);
        slopes[FIRST_KNOT + (int) place[point]] = learned * (1 - place[point] % 1);
        slopes[FIRST_KNOT + (int) place[point] + 1] = learned * (place[point] % 1);
        return slopes;
    }

    /** Log levels from how rough the points are. A fourth difference leaves almost nothing of a smooth curve. */
    double[] guess(Design design) {
        double[] values = design.values();
        double[] modulus = points.modulusOhm();
        double[] stencil = {1, -4, 6, -4, 1};
        double[] roughness = IntStream.range(0, points.size() - 4)
                .mapToDouble(first -> {
                    double real = 0;
                    double imag = 0;
                    for (int j = 0; j < stencil.length; j++) {
                        real += stencil[j] * values[2 * (first + j)] * modulus[first + j];
                        imag += stencil[j] * values[2 * (first + j) + 1] * modulus[first + j];
                    }
                    return Math.hypot(real, imag) / modulus[first + 2] / Math.sqrt(70);
                })
                .toArray();
        double[] hyper = new double[dimension()];
        int reach = Math.max(4, roughness.length / knots / 2);
        for (int knot = 0; knot < knots; knot++) {
            int centre = knot * (roughness.length - 1) / (knots - 1);
            hyper[FIRST_KNOT + knot] = Math.log(FLOOR + Points.median(roughness, centre - reach, centre + reach + 1));
        }
        return hyper;
    }

    private double knownVariance(int point) {
        double known = points.knownErrorOhm()[point] / points.modulusOhm()[point];
        return FLOOR * FLOOR + known * known;
    }
}
