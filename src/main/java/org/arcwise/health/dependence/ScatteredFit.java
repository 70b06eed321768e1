package org.arcwise.health.dependence;

import java.util.List;
import org.arcwise.health.level.Samples.Term;
import org.arcwise.spectrum.Interval;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * Weighted least squares for values that scatter beyond their own errors. The scatter is that at which the residuals are as
 * large as expected (Paule and Mandel), and intervals are Student's.
 */
final class ScatteredFit {
    /** No bench repeats better. */
    private static final double LEAST_SCATTER = 0.002;
    /** Taken where the law passes through every point. */
    private static final double UNKNOWN_SCATTER = 0.02;

    private static final int MAX_ROUNDS = 40;

    private final List<Term> columns;
    private final double[] value;
    private final double[] variance;
    private double scatter = UNKNOWN_SCATTER;
    private double[] coefficients;
    private RealMatrix covariance;
    private double degrees;
    private final double reach;

    ScatteredFit(List<Term> columns, double[] value, double[] variance) {
        this.columns = columns;
        this.value = value;
        this.variance = variance;
        coefficients = new double[columns.size()];
        covariance = MatrixUtils.createRealIdentityMatrix(columns.size());
        solve();
        for (int round = 0; round < MAX_ROUNDS && degrees() >= 1; round++) {
            double next = Math.max(LEAST_SCATTER, scatter * Math.sqrt(chiSquare(this) / degrees));
            if (Math.abs(next / scatter - 1) < 1e-3) {
                break;
            }
            scatter = next;
            solve();
        }
        reach = new TDistribution(Math.max(1, degrees())).inverseCumulativeProbability(0.975);
    }

    /** Beyond each value's own error. */
    double scatter() {
        return scatter;
    }

    /** What the data leave to judge the scatter by. */
    long degrees() {
        return Math.round(degrees);
    }

    /** Of the sum of the coefficients, each times its weight. */
    Interval interval(double[] weights) {
        double[] spread = covariance.operate(weights);
        double mean = 0;
        double square = 0;
        for (int k = 0; k < weights.length; k++) {
            mean += weights[k] * coefficients[k];
            square += weights[k] * spread[k];
        }
        double half = reach * Math.sqrt(Math.max(0, square));
        return new Interval(mean, mean - half, mean + half);
    }

    double residual(int sample) {
        double rest = value[sample];
        for (int k = 0; k < coefficients.length; k++) {
            rest -= coefficients[k] * columns.get(k).value()[sample];
        }
        return rest;
    }

    /** Of these residuals, with the scatter of that fit. */
    double chiSquare(ScatteredFit weighing) {
        double sum = 0;
        for (int i = 0; i < value.length; i++) {
            sum += Math.pow(residual(i), 2) * weighing.weight(i);
        }
        return sum;
    }

    private double weight(int sample) {
        return 1 / (variance[sample] + scatter * scatter);
    }

    private void solve() {
        int size = columns.size();
        double[][] normal = new double[size][size];
        double[] projection = new double[size];
        for (int k = 0; k < size; k++) {
            normal[k][k] = Math.pow(columns.get(k).priorSd(), -2);
            for (int i = 0; i < value.length; i++) {
                double weighted = weight(i) * columns.get(k).value()[i];
                projection[k] += weighted * value[i];
                for (int j = 0; j <= k; j++) {
                    normal[k][j] += weighted * columns.get(j).value()[i];
                    normal[j][k] = normal[k][j];
                }
            }
        }
        covariance = new CholeskyDecomposition(MatrixUtils.createRealMatrix(normal), 1, 0)
                .getSolver()
                .getInverse();
        coefficients = covariance.operate(projection);
        // A coefficient that its prior settles costs no degree of freedom.
        degrees = value.length - size;
        for (int k = 0; k < size; k++) {
            degrees += covariance.getEntry(k, k) / Math.pow(columns.get(k).priorSd(), 2);
        }
    }
}
