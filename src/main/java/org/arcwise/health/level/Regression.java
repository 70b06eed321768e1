package org.arcwise.health.level;

import java.util.List;
import org.arcwise.spectrum.Estimate;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * The sizes of all that an explanation holds, with their covariance, by generalised least squares. The coefficients are the
 * first level, the slope, the breaks and the terms, in that order.
 */
final class Regression {
    private static final int LINE = 2;
    static final double WIDE = 100;

    private final Samples samples;
    private final List<Break> breaks;
    private final double[] mean;
    private final double[][] covariance;

    Regression(Samples samples, BreakSearch.Explanation explanation, double slopeSd) {
        this.samples = samples;
        breaks = explanation.breaks();
        int size = LINE + breaks.size() + samples.terms().size();
        double[][] normal = new double[size][size];
        double[] projection = new double[size];
        for (int k = 0; k < size; k++) {
            int term = k - LINE - breaks.size();
            normal[k][k] = Math.pow(term < 0 ? WIDE : samples.terms().get(term).priorSd(), -2);
        }
        normal[1][1] = Math.pow(slopeSd, -2);
        // A Kalman filter of the scatter alone whitens the values and every column alike.
        Scatter scatter = explanation.scatter();
        double rho = scatter.correlation();
        double stationary = scatter.sd() * scatter.sd();
        double uncertainty = stationary;
        double[] expected = new double[size + 1];
        for (int i = 0; i < samples.size(); i++) {
            double[] row = sum(level(i), 1, terms(i));
            double weight =
                    1 / (uncertainty + samples.variance()[i] + explanation.excursion()[i]);
            double value = samples.value()[i] - expected[size];
            expected[size] = rho * (expected[size] + uncertainty * weight * value);
            for (int k = 0; k < size; k++) {
                row[k] -= expected[k];
                expected[k] = rho * (expected[k] + uncertainty * weight * row[k]);
                projection[k] += weight * row[k] * value;
                for (int j = 0; j <= k; j++) {
                    normal[k][j] += weight * row[k] * row[j];
                    normal[j][k] = normal[k][j];
                }
            }
            uncertainty = rho * rho * uncertainty * (1 - uncertainty * weight) + stationary * (1 - rho * rho);
        }
        RealMatrix inverse = new CholeskyDecomposition(MatrixUtils.createRealMatrix(normal), 1, 0)
                .getSolver()
                .getInverse();
        mean = inverse.operate(projection);
        covariance = inverse.getData();
    }

    /** The weights on the coefficients that give the level at a sample. */
    double[] level(int sample) {
        double[] weights = new double[LINE + breaks.size() + samples.terms().size()];
        weights[0] = 1;
        weights[1] = (samples.hours()[sample] - samples.hours()[0]) / samples.spanHours();
        for (int k = 0; k < breaks.size(); k++) {
            weights[LINE + k] = breaks.get(k).effect(samples, sample);
        }
        return weights;
    }

    /** The weights that give the terms' share of a sample. */
    double[] terms(int sample) {
        return terms(samples.terms().stream()
                .mapToDouble(term -> term.value()[sample])
                .toArray());
    }

    double[] terms(double[] values) {
        double[] weights = new double[LINE + breaks.size() + values.length];
        System.arraycopy(values, 0, weights, LINE + breaks.size(), values.length);
        return weights;
    }

    Estimate sizeOf(int breakNumber) {
        return coefficient(LINE + breakNumber);
    }

    /** The slope, by span of the series, just before a sample. */
    double slopeInto(int sample) {
        double slope = mean[1];
        for (int k = 0; k < breaks.size(); k++) {
            slope += breaks.get(k).kind() == Break.Kind.KNEE && breaks.get(k).first() <= sample ? mean[LINE + k] : 0;
        }
        return slope;
    }

    Estimate coefficientOf(int term) {
        return coefficient(LINE + breaks.size() + term);
    }

    Estimate estimate(double[] weights) {
        double value = 0;
        double variance = 0;
        for (int k = 0; k < weights.length; k++) {
            value += weights[k] * mean[k];
            for (int j = 0; j < weights.length; j++) {
                variance += weights[k] * covariance[k][j] * weights[j];
            }
        }
        return new Estimate(value, Math.sqrt(Math.max(0, variance)));
    }

    /** a + factor · b, in a. */
    static double[] sum(double[] a, double factor, double[] b) {
        for (int k = 0; k < a.length; k++) {
            a[k] += factor * b[k];
        }
        return a;
    }

    private Estimate coefficient(int k) {
        return new Estimate(mean[k], Math.sqrt(covariance[k][k]));
    }
}
