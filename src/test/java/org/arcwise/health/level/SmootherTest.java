package org.arcwise.health.level;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.arcwise.health.level.Break.Kind;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.Test;

/** Holds the recursions to the dense Gaussian density, computed by Hipparchus. */
class SmootherTest {
    private static final int SIZE = 25;
    private static final Scatter SCATTER = new Scatter(0.01, 0.5, 0.01);
    private static final Break KNEE = new Break(Kind.KNEE, 15, 0.04);

    private final Random random = new Random(1);
    private final Samples samples = new Samples(
            random.doubles(SIZE, 0, 900).sorted().toArray(),
            random.doubles(SIZE, 0, 0.05).toArray(),
            random.doubles(SIZE, 1e-5, 1e-4).toArray(),
            new boolean[SIZE],
            List.of());

    private double dense(List<Break> breaks, double[] excursion) {
        RealMatrix covariance = MatrixUtils.createRealMatrix(SIZE, SIZE);
        double[] hours = samples.hours();
        for (int i = 0; i < SIZE; i++) {
            for (int j = 0; j < SIZE; j++) {
                double sum = 25 + 25 * (hours[i] - hours[0]) * (hours[j] - hours[0]) / Math.pow(samples.spanHours(), 2);
                for (Break at : breaks) {
                    sum += at.variance() * at.effect(samples, i) * at.effect(samples, j);
                }
                covariance.setEntry(
                        i,
                        j,
                        sum
                                + 1e-4 * Math.pow(0.5, Math.abs(i - j))
                                + (i == j ? samples.variance()[i] + excursion[i] : 0));
            }
        }
        var factor = new CholeskyDecomposition(covariance, 1e-9, 0);
        RealVector values = MatrixUtils.createRealVector(samples.value()).mapSubtract(samples.value()[0]);
        return -(Math.log(factor.getDeterminant())
                        + values.dotProduct(factor.getSolver().solve(values)))
                / 2;
    }

    @Test
    void oneScanGivesTheEvidenceOfEveryFurtherBreakAndExcursion() {
        double[] none = new double[SIZE];
        Smoother smoother = new Smoother(samples);
        double without = dense(List.of(KNEE), none);
        assertThat(smoother.logLikelihood(List.of(KNEE), none, SCATTER)).isCloseTo(without, within(1e-6));

        Smoother.Scan scan = smoother.scan(List.of(KNEE), none, SCATTER);
        for (int i = 1; i < SIZE; i++) {
            for (Kind kind : Kind.values()) {
                assertThat(MoveSizes.logFactor(
                                scan.of(kind).score()[i], scan.of(kind).information()[i], 0.01))
                        .isCloseTo(dense(List.of(KNEE, new Break(kind, i, 0.01)), none) - without, within(1e-6));
            }
            double[] one = new double[SIZE];
            one[i] = 0.01;
            assertThat(MoveSizes.logFactor(
                            scan.excursion().score()[i], scan.excursion().information()[i], 0.01))
                    .isCloseTo(dense(List.of(KNEE), one) - without, within(1e-6));
        }
    }
}
